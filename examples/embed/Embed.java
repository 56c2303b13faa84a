import org.waveloom.api.tool.Findings;
import org.waveloom.launcher.Simulator;

/** {@code java --add-modules=jdk.incubator.vector -cp "WAVELOOM/lib/*" Embed.java} */
final class Embed {
  private Embed() {}

  public static void main(String[] args) throws Exception {
    try (Simulator simulator = Simulator.start()) {
      Findings found = simulator.load("awgn").set("sweep.ebn0", "[0, 3, 6]").run();
      for (Findings.Result ber : found.results("qpsk", "ber")) {
        System.out.println(
            ber.at("ebn0") + " dB: BER " + ber.value() + " in " + ber.samples() + " bits");
      }
    }
  }
}
