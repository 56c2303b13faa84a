package org.waveloom.kit.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles one source file in memory. */
final class Compilation {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*");
  private static final Pattern PACKAGE_LINE = Pattern.compile("\\s*package\\s");

  private final PluginFile source;
  private final String text;

  /** A bundle needs a package. It is put on the first line, so that no line changes its number. */
  private final String prefix;

  private final Map<String, byte[]> classes = new TreeMap<>();

  Compilation(PluginFile source) {
    this.source = source;
    text = new String(source.content(), UTF_8).replaceFirst("^\uFEFF", "");
    boolean packaged = PACKAGE_LINE.matcher(COMMENT.matcher(text).replaceAll(" ")).lookingAt();
    prefix = packaged ? "" : "package plugin; ";
  }

  /** Returns the class files by their paths. */
  Map<String, byte[]> classes(List<Path> classPath) throws Refusal, IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> findings = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(findings, Locale.ROOT, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      List<Input> inputs = List.of(new Input());
      if (!compiler
          .getTask(Writer.nullWriter(), new Outputs(files), findings, options(), null, inputs)
          .call()) {
        throw new Refusal(report(findings.getDiagnostics()));
      }
    }
    return classes;
  }

  private List<String> options() {
    List<String> options = new ArrayList<>(List.of("--release", "17", "-proc:none", "-g"));
    if (text.contains(VECTOR_MODULE)) {
      options.add("--add-modules=" + VECTOR_MODULE);
    }
    return options;
  }

  private String report(List<Diagnostic<? extends JavaFileObject>> findings) {
    List<String> errors =
        findings.stream()
            .filter(finding -> finding.getKind() == Diagnostic.Kind.ERROR)
            .map(this::describe)
            .toList();
    return switch (errors.size()) {
      case 0 -> source.name() + ": the compiler gave up on it.";
      case 1 -> errors.get(0) + "1 error";
      default -> String.join("", errors) + errors.size() + " errors";
    };
  }

  /** Lays an error out as javac does, but with the line as the user wrote it. */
  private String describe(Diagnostic<?> error) {
    List<String> message = error.getMessage(Locale.ROOT).lines().toList();
    String details =
        message.stream().skip(1).map(line -> line + "\n").collect(Collectors.joining());
    if (error.getPosition() == Diagnostic.NOPOS) {
      return source.name() + ": error: " + message.get(0) + "\n" + details;
    }
    int position =
        Math.max(0, Math.min((int) error.getPosition() - prefix.length(), text.length()));
    int start = text.lastIndexOf('\n', position - 1) + 1;
    String line = text.substring(start).lines().findFirst().orElse("");
    String indent = text.substring(start, position).replaceAll("[^\t]", " ");
    return source.name()
        + ":"
        + error.getLineNumber()
        + ": error: "
        + String.join("\n", message.get(0), line, indent + "^", details);
  }

  private final class Input extends SimpleJavaFileObject {
    Input() {
      super(URI.create("memory:///" + source.name().replaceAll("[^\\w.-]", "_")), Kind.SOURCE);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return prefix + text;
    }

    /** A copy of a plugin need not be named after its class. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }

  private final class Outputs extends ForwardingJavaFileManager<JavaFileManager> {
    Outputs(JavaFileManager files) {
      super(files);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new Output(className.replace('.', '/') + kind.extension);
    }
  }

  private final class Output extends SimpleJavaFileObject {
    private final String path;

    Output(String path) {
      super(URI.create("memory:///" + path), Kind.CLASS);
      this.path = path;
    }

    @Override
    public OutputStream openOutputStream() {
      return new ByteArrayOutputStream() {
        @Override
        public void close() {
          classes.put(path, toByteArray());
        }
      };
    }
  }
}
