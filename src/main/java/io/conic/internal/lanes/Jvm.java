package io.conic.internal.lanes;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.conic.internal.support.NotOnAndroid;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * Asks the JVM whether it runs vector code at speed. A refusal is an {@link
 * UnsupportedOperationException} that names the cause and the remedy.
 */
@NotOnAndroid
final class Jvm {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final String FLAGS_MODULE = "jdk.management";

  private Jvm() {}

  static Backend.Vectors vectors() {
    read(VECTOR_MODULE);
    read(FLAGS_MODULE);
    require(
        hasOptimisingCompiler(),
        "HotSpot's optimising compiler C2 is not in use; remove flags such as"
            + " -XX:TieredStopAtLevel and -Xint");
    require(
        flag("UseFMA").equals("true"),
        "fused multiply-adds are not done in hardware; use a processor with FMA and no -XX:-UseFMA");
    Kernels.Catalogue catalogue = catalogue();
    int lanes = catalogue.lanesInHardware();
    require(
        lanes >= 2,
        "vectors hold a single double; remove any flag that narrows them, such as -XX:MaxVectorSize");
    return new Backend.Vectors(catalogue, Math.min(lanes, 8));
  }

  /** The kernels are compiled apart from the module, and so are found by name. */
  static Kernels.Catalogue catalogue() {
    read(VECTOR_MODULE);
    try {
      return Class.forName(Jvm.class.getPackageName() + ".GeneratedKernels")
          .asSubclass(Kernels.Catalogue.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedOperationException(
          "its kernels are missing from the jar; do not minimise Conic when shading it", e);
    }
  }

  private static void read(String name) {
    Optional<Module> module = ModuleLayer.boot().findModule(name);
    require(
        module.isPresent(),
        "the module " + name + " is absent; start the JVM with --add-modules " + name);
    Jvm.class.getModule().addReads(module.orElseThrow());
  }

  private static boolean hasOptimisingCompiler() {
    return flag("UseCompiler").equals("true")
        && (flag("TieredCompilation").equals("false") || flag("TieredStopAtLevel").equals("4"))
        && !flag("CompilationMode").equals("quick-only")
        && !flag("UseJVMCICompiler").equals("true")
        && !flag("MaxVectorSize").isEmpty();
  }

  /** Returns the empty string for a flag that this JVM does not have. */
  private static String flag(String name) {
    try {
      HotSpotDiagnosticMXBean flags =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return flags == null ? "" : flags.getVMOption(name).getValue();
    } catch (IllegalArgumentException unknown) {
      return "";
    }
  }

  private static void require(boolean condition, String causeAndRemedy) {
    if (!condition) {
      throw new UnsupportedOperationException(causeAndRemedy);
    }
  }
}
