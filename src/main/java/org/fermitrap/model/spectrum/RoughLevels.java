package org.fermitrap.model.spectrum;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A rising list of levels in doubles, in which near neighbours stand together at their mean. */
public final class RoughLevels {
    private double[] states = new double[8];
    private double[] quanta = new double[8];
    private int size;
    private double lastStart;

    /** Adds states above all that are listed. */
    public void add(double count, double at) {
        if (size == states.length) {
            states = Arrays.copyOf(states, 2 * size);
            quanta = Arrays.copyOf(quanta, 2 * size);
        }
        states[size] = count;
        quanta[size++] = at;
        lastStart = at;
    }

    /** As {@link #add}, but into the last entry if that began less than {@code width} lower. */
    public void merge(double count, double at, double width) {
        if (size == 0 || at - lastStart >= width) {
            add(count, at);
        } else {
            states[size - 1] += count;
            quanta[size - 1] += (at - quanta[size - 1]) * count / states[size - 1];
        }
    }

    public int size() {
        return size;
    }

    public double states(int index) {
        return states[index];
    }

    public double quanta(int index) {
        return quanta[index];
    }

    /** The sum over all states of a function of their quanta. */
    public double sum(DoubleUnaryOperator ofQuanta) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += states[i] * ofQuanta.applyAsDouble(quanta[i]);
        }
        return sum;
    }
}
