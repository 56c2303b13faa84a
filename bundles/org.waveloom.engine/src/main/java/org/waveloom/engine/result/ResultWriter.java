package org.waveloom.engine.result;

import java.io.IOException;
import java.nio.file.Path;

/** The service that fills a run's output folder. */
public interface ResultWriter {
  /** Writes or replaces the tables and the report, each by rename, and returns the report. */
  Path write(Results results, Path folder) throws IOException;
}
