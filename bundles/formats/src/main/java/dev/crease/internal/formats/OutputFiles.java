package dev.crease.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.InputException;
import dev.crease.api.Option;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;

/** Writes files whole or not at all. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Refuses, before any work is done, a file that could not be written. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(file + ": the folder " + folder + " does not exist");
    }
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw new InputException(file + ": no permission to write it");
    }
  }

  /** Refuses the file that an output option names, if it is one of the inputs. */
  public static void requireNoInput(Option<Path> option, Path file, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new InputException(option + " " + file + ": this would overwrite an input file");
        }
      }
    } catch (IOException e) {
      throw new InputException(option + " " + file + ": " + e.getMessage());
    }
  }

  /** Writes UTF-8 beside the file and then renames it, so a reader sees the old or the new. */
  public static void write(Path file, String content) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file;
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        // A pipe or a device must be written into, not replaced.
        Files.write(target, content.getBytes(UTF_8));
        return;
      }
      Path draft = target.resolveSibling(".crease-" + UUID.randomUUID());
      try {
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
          keepPermissions(target, draft);
          out.write(content.getBytes(UTF_8));
          out.getFD().sync();
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot be written: " + e.getMessage());
    }
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    if (Files.exists(old) && old.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
    }
  }
}
