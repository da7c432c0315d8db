package io.conic.internal.vector;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.conic.internal.support.NotOnAndroid;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Asks the JVM whether it runs vector code at speed. A refusal is an {@link
 * UnsupportedOperationException} that names the cause and the remedy.
 */
@NotOnAndroid
final class Jvm {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final String FLAGS_MODULE = "jdk.management";

  private Jvm() {}

  static Vectors vectors() {
    requireHotSpot(System::getProperty);
    read(VECTOR_MODULE);
    read(FLAGS_MODULE);
    requireC2(System::getProperty, Jvm::flag);
    require(
        flag("UseFMA").equals("true"),
        "fused multiply-adds are not done in hardware; use a processor with FMA and no -XX:-UseFMA");
    Kernels.Catalogue catalogue = catalogue();
    int lanes = catalogue.lanesInHardware();
    require(
        lanes >= 2,
        "vectors hold a single double; remove any flag that narrows them, such as -XX:MaxVectorSize");
    return new Vectors(catalogue, Math.min(lanes, 8));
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

  /** This comes first, since no flag would help. Takes the system properties. */
  static void requireHotSpot(Function<String, @Nullable String> property) {
    require(
        !String.valueOf(property.apply("java.vm.name")).contains("OpenJ9"),
        "OpenJ9 lacks HotSpot's compiler C2; run on a JDK with HotSpot, such as Temurin");
    require(
        property.apply("org.graalvm.nativeimage.imagecode") == null,
        "a native image of GraalVM lacks HotSpot's compiler C2; run on a JVM");
  }

  static void requireC2(Function<String, @Nullable String> property, UnaryOperator<String> flag) {
    require(
        !flag.apply("UseJVMCICompiler").equals("true"),
        "GraalVM's compiler runs in the place of C2; start the JVM with -XX:-UseJVMCICompiler");
    require(
        flag.apply("UseCompiler").equals("true")
            && (flag.apply("TieredCompilation").equals("false")
                || flag.apply("TieredStopAtLevel").equals("4"))
            && !flag.apply("CompilationMode").equals("quick-only")
            && !flag.apply("MaxVectorSize").isEmpty(),
        "HotSpot's optimising compiler C2 is not in use; remove"
            + " flags such as -XX:TieredStopAtLevel and -Xint");
    // The flags above do not show this mode.
    require(
        !String.valueOf(property.apply("java.vm.info")).contains("emulated-client"),
        "the JVM emulates the client compiler, and never runs C2; start it with -XX:+TieredCompilation"
            + " and without -XX:+NeverActAsServerClassMachine");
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
