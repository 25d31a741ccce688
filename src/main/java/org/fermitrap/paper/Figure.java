package org.fermitrap.paper;

import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;

/** One of the paper's figures, with the data that it draws. */
record Figure(int number, String caption, Panel.Curves panel, Table data) {
    String stem() {
        return "figure" + number;
    }
}
