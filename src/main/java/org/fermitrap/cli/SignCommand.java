package org.fermitrap.cli;

import picocli.CommandLine.Model.CommandSpec;

/** {@code sign}. */
final class SignCommand extends TableCommand {
    SignCommand() {
        super("sign");
    }

    @Override
    public CommandSpec spec() {
        return new CommandSpecBuilder(
                        "sign",
                        "-n N --beta BETA [OPTIONS]",
                        "Diagnose the sign problem: the mean sign, and what the textbook recurrence really gives.")
                .particles()
                .temperature()
                .model()
                .quantities("From sign, digits_at_risk, sample_factor, U, double_U, double_digits,"
                        + " float_digits, bits_needed (default all).")
                .option("DIGITS", "The digits of U that the recurrence should give (default 10).", "--target-digits")
                .flag("List the terms and partial sums of the last step instead.", "--terms")
                .flag(
                        "Give instead, for each N, the temperature below which float, double and quad lose the target.",
                        "--frontier")
                .digits()
                .output(FORMATS)
                .plot()
                .examples(
                        "sign -n 10 --beta 1,3 --digits 6",
                        "sign -n 10 --beta 3 --terms",
                        "sign -n 5,10,20 --frontier --target-digits 5");
    }
}
