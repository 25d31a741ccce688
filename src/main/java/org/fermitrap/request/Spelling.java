package org.fermitrap.request;

import java.util.Locale;

/** What two names must share to be the same. */
public final class Spelling {
    private static final String IGNORED = "_-$\\{}<>⟨⟩.*·\"'";

    private Spelling() {}

    /** In lower case, without spaces, underscores, hyphens, or the marks of LaTeX and of an average. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (IGNORED.indexOf(c) < 0 && c != '\t' && !Character.isSpaceChar(c)) {
                key.append(c);
            }
        }
        return key.toString();
    }
}
