package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.testing.SharedData;

/** docs/reference.md is what {@code waveloom plugins} says. */
class ReferenceTest {
  private static final Pattern PLUGIN =
      Pattern.compile("(?m)^\\S+ (\\S+) \\(.*\\)\\R  (.*)\\R((?:   .*\\R)*)");
  private static final Pattern PARAMETER = Pattern.compile(" +(\\S+) +(.*)\\R +\\((.*); (.*)\\)");

  @Test
  void thePageHasNotDrifted() throws IOException {
    Path page = SharedData.checkout().resolve("docs/reference.md");
    if (Boolean.getBoolean("reference.record")) {
      Files.writeString(page, reference());
    }
    assertEquals(
        reference(), Files.readString(page), "Run .ci/record-reference to write the page anew.");
  }

  private static String reference() {
    StringBuilder page =
        new StringBuilder(
            """
            # Plugin reference

            Every built-in plugin with its parameters, as `waveloom plugins KIND` prints them. This page is
            generated from their declarations.

            """);
    page.append(
        String.join(
            " · ", Kind.names().stream().map(kind -> "[%s](#%1$s)".formatted(kind)).toList()));
    for (String kind : Kind.names()) {
      page.append("\n\n## ").append(kind);
      String listing = new Waveloom(Waveloom.HOME).command("plugins", kind).succeeds().out();
      PLUGIN
          .matcher(listing)
          .results()
          .forEach(p -> describe(p.group(1), p.group(2), p.group(3), page));
    }
    return page + "\n";
  }

  private static void describe(String type, String doc, String parameters, StringBuilder page) {
    page.append("\n\n### `").append(type).append("`\n\n").append(plain(doc));
    if (!parameters.isEmpty()) {
      page.append("\n\n| parameter | meaning | takes | default |\n|---|---|---|---|");
    }
    for (Matcher row = PARAMETER.matcher(parameters); row.find(); ) {
      String usual = row.group(4).replaceFirst("^default (.*)", "`$1`");
      page.append(
          "\n| `%s` | %s | %s | %s |"
              .formatted(row.group(1), plain(row.group(2)), plain(row.group(3)), usual));
    }
  }

  private static String plain(String text) {
    return text.replaceAll("[|*<_]", "\\\\$0");
  }
}
