package org.fermitrap.input.meaning;

import java.util.regex.Pattern;

/** The words before a name that make it the name of something else. */
final class Qualifiers {
    private static final String OF_THE_RUN = "output|print\\w*|dump|write|save|sampling|log|logging|mpi|omp|timings?|"
            + "thermostat|barostat|cutoff|steps|checkpoint|plot|staging|moved?";
    private static final String OF_A_QUANTITY = "kinetic|potential|exchange|spring|interaction|"
            + "correlation|ground|zero|point|fermi|critical|classical|grand|"
            + "initial|instantaneous|current|max\\w*|min\\w*|delta|d|change|diff\\w*|error|"
            + "variance|deviation|std|sum|of|per|rel\\w*|tolerance|elapsed|time|cpu|wall|"
            + "column|block|step|acceptance|reference|previous|old";

    private static final Pattern RUN = Pattern.compile("(?i)(?<!\\p{L})(?:" + OF_THE_RUN + ")\\h*+$");
    private static final Pattern ANY =
            Pattern.compile("(?i)(?<![\\p{L}\\d])(?:" + OF_A_QUANTITY + ")\\W*$|[+*/^-]\\h*$");

    private Qualifiers() {}

    /** Whether a name after this text is about the running of a program, as in "output frequency". */
    static boolean concernRun(String before) {
        return RUN.matcher(before).find();
    }

    static boolean changeMeaning(String before) {
        return concernRun(before) || ANY.matcher(before).find();
    }
}
