package org.waveloom.launcher;

/** Plugins as a user would write them. */
final class PluginSources {
  static final String IMPORTS =
      """
      import org.osgi.service.component.annotations.Component;
      import org.waveloom.api.*;
      import org.waveloom.api.chain.*;
      import org.waveloom.api.optimizer.*;
      import org.waveloom.api.parameter.*;
      import org.waveloom.kernels.*;
      """;

  private PluginSources() {}

  /** Returns a demapper for Gaussian noise that believes the SNR to be scaled by an expression. */
  static String scaled(String type, String scale) {
    return demapper(type, "", "gauss(in, llrs, " + scale + ");");
  }

  /** Returns a demapper whose statements, on line 12, see {@code in}, {@code llrs} and a memory. */
  static String demapper(String type, String members, String statements) {
    return IMPORTS
        + """
        @Component @Type("%s")
        public final class Mine implements DemapperPlugin<NoParameters> {
          public Demapper create(NoParameters none, Wiring link) {
            float[] memory = new float[1];
            return (in, llrs) -> {
              %s
            };
          }
          static void gauss(Received in, float[][] llrs, double scale) {
            double weight = scale / in.noiseVariance();
            Llrs.exact(in, (a, b, x, y) -> -weight * ((a - x) * (a - x) + (b - y) * (b - y)), llrs);
          }
          %s
        }
        """
            .formatted(type, statements, members);
  }

  /** Returns a plugin of any kind, such as {@code Channel}, whose block is an expression. */
  static String block(String kind, String expression) {
    return IMPORTS
        + """
        @Component @Type("mine")
        public final class Mine implements %1$sPlugin<NoParameters> {
          public %1$s create(NoParameters none, Wiring link) {
            return %2$s;
          }
        }
        """
            .formatted(kind, expression);
  }
}
