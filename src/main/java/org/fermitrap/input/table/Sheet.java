package org.fermitrap.input.table;

import java.util.List;

/**
 * All that is in one file.
 *
 * @param trailing statements that no row follows
 */
public record Sheet(
        List<Block> blocks, List<Statement> trailing, List<Leftover> leftovers, List<LooseNumber> numbers) {}
