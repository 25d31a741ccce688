package org.fermitrap.input.table;

/**
 * A number outside the rows that sets nothing: the value of an unknown key, or one in a sentence.
 *
 * @param key empty in a sentence
 * @param context the key, or the sentence without its digits
 * @param rowsBefore how many rows of the file precede it
 */
public record LooseNumber(int line, String key, String context, String text, boolean commented, int rowsBefore) {}
