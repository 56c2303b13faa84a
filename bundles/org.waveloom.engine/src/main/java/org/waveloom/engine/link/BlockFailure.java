package org.waveloom.engine.link;

import java.util.Arrays;
import org.waveloom.api.SetupException;

/** A block threw, hung or gave no usable result. It fails the variants that use the block. */
public final class BlockFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Site site;

  /** Says what a block did, as in "returned NaN". */
  public BlockFailure(Site site, String deed) {
    super(site + " " + deed);
    this.site = site;
  }

  BlockFailure(Site site, SetupException mistake) {
    super(
        site.place()
            + ": "
            + site
            + ": "
            + String.valueOf(mistake.getMessage()).replaceFirst("\\.$", ""),
        mistake);
    this.site = site;
  }

  BlockFailure(Site site, Throwable thrown) {
    super(site + " threw " + thrown + origin(thrown), thrown);
    this.site = site;
  }

  /** The first line outside the JDK is the one that a plugin's author needs. */
  private static String origin(Throwable thrown) {
    return Arrays.stream(thrown.getStackTrace())
        .filter(line -> line.getModuleName() == null && line.getFileName() != null)
        .findFirst()
        .map(line -> " at " + line.getFileName() + ":" + line.getLineNumber())
        .orElse("");
  }

  /** Returns the block at fault. */
  public Site site() {
    return site;
  }
}
