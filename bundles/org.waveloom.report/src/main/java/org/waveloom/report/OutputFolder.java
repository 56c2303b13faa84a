package org.waveloom.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.waveloom.engine.result.ResultWriter;
import org.waveloom.engine.result.Results;
import org.waveloom.io.AtomicFile;

/** Writes the files of the output folder, the data before the report that is drawn from them. */
@Component
public final class OutputFolder implements ResultWriter {
  @Override
  public Path write(Results results, Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    CsvTables tables = new CsvTables(results);
    AtomicFile.write(folder.resolve("results.csv"), tables.estimates());
    AtomicFile.write(folder.resolve("summary.csv"), tables.summary());
    AtomicFile.write(folder.resolve("differences.csv"), tables.differences());
    AtomicFile.write(folder.resolve("results.json"), JsonDocument.of(results));
    Path report = folder.resolve("report.html");
    AtomicFile.write(report, Report.of(results));
    return report;
  }
}
