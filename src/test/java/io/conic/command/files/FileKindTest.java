package io.conic.command.files;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;
import org.junit.jupiter.api.Test;

class FileKindTest {
  @Test
  void aReparsePointOfWindowsIsNoPipe() {
    BasicFileAttributes pipe = mock(BasicFileAttributes.class);
    DosFileAttributes inOneDrive = mock(DosFileAttributes.class);
    when(pipe.isOther()).thenReturn(true);
    when(inOneDrive.isOther()).thenReturn(true);
    assertTrue(FileKind.isStream(pipe));
    assertFalse(FileKind.isStream(inOneDrive));
  }
}
