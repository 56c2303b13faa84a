package org.waveloom.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A user's file, which holds either text or matrices.
 *
 * @param workspace the matrices of a MAT-file or a NumPy file
 * @param text the text of any other file
 */
record Document(Path file, Hints hints, Optional<Workspace> workspace, String text) {
  static Document open(Path file, Hints hints) {
    byte[] bytes = InputFile.read(file);
    Optional<List<Variable>> variables =
        MatFile.recognises(bytes)
            ? Optional.of(MatFile.read(file, bytes))
            : NumPyFile.read(file, bytes);
    Optional<Workspace> workspace = variables.map(all -> new Workspace(file, all));
    if (workspace.isPresent()) {
      hints.refuse(file + " is not text", "decimal", "skip", "trace");
    }
    Document document =
        new Document(
            file, hints, workspace, workspace.isEmpty() ? TextFile.decode(file, bytes) : "");
    if (document.named().isEmpty()) {
      hints.refuse(file + " is not a MAT-file or an .npz file", "variable");
    }
    return document;
  }

  /** Returns the matrices if they have names; the one array of an .npy file is read as a table. */
  Optional<Workspace> named() {
    return workspace.filter(all -> all.variables().stream().noneMatch(Variable::isAnonymous));
  }

  /** Returns the text, or the one array of an .npy file, as rows and cells. */
  Sheet sheet() {
    return workspace.isEmpty()
        ? Sheet.of(file, text, hints)
        : Sheet.of(file, workspace.get().variables(), hints);
  }

  /** Returns the same, or else the one variable that fits, which messages call by a plural. */
  Sheet sheet(String what, Predicate<Variable> fits) {
    return named()
        .map(all -> all.only(hints.get("variable", String.class), what, fits))
        .map(variable -> Sheet.of(file, List.of(variable), hints))
        .orElseGet(this::sheet);
  }
}
