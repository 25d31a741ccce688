package org.fermitrap.arith.word;

import org.fermitrap.arith.Ball;

/** A ball that is the same at all points of some {@link WordBalls}. Unlike them it never changes. */
public final class WordConstant {
    public static final WordConstant ZERO = new WordConstant(Ball.ZERO);
    public static final WordConstant ONE = new WordConstant(1);

    final WordBalls only = new WordBalls(1);

    public WordConstant(int value) {
        only.set(0, value, 0, 0, WordBalls.WORD, 0);
    }

    public WordConstant(Ball value) {
        only.set(0, value);
    }
}
