package org.fermitrap.check.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class LauncherTest {
    @Test
    void anExitCodeIsReadAsItsSystemMeansIt() {
        assertThat(Launcher.fault(139, "Linux")).endsWith("139 (signal 11)");
        assertThat(Launcher.fault(139, "Windows 11")).endsWith("exit code 139");
        assertThat(Launcher.fault(-1073741819, "Windows 11")).endsWith("(0xC0000005)");
        assertThat(Launcher.fault(0, "Windows 11")).isEmpty();
    }

    @Test
    void theOutputOfAProgramOnWindowsIsReadToo() {
        for (String encoding : List.of("UTF-8", "windows-1252")) {
            Tail tail = new Tail();
            tail.drain(new ByteArrayInputStream("start\r\n1.5 ± 0.1\r\n".getBytes(Charset.forName(encoding))));
            assertThat(tail.lastLines(2)).containsExactly("start", "1.5 ± 0.1");
        }
    }
}
