package org.fermitrap.input.table;

import java.util.List;
import java.util.Set;

/**
 * All that is in one file.
 *
 * @param trailing statements that no row follows
 * @param sentences the lines that are prose, though they may give values
 */
public record Sheet(
        List<Block> blocks,
        List<Statement> trailing,
        List<Leftover> leftovers,
        List<LooseNumber> numbers,
        Set<Integer> sentences) {}
