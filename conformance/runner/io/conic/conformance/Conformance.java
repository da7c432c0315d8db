package io.conic.conformance;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.Provider;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Runs the suite against a provider, through JCA alone. */
public final class Conformance {
  /** Every curve of the specification. */
  public static final List<String> CURVES =
      List.of(
          "Ed6-201", "Ed6-283", "Ed8-337", "Ed8-395", "Ed10-491", "Ed22-724", "BLS12-381", "BN254");

  private Conformance() {}

  /** Takes the provider's class, the two folders of vectors, and a class path to search too. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 3) {
      System.err.println("usage: Conformance PROVIDER_CLASS VECTORS OTHERS_VECTORS [CLASS_PATH]");
      System.exit(2);
    }
    Provider provider;
    try {
      provider = load(arguments[0], arguments.length > 3 ? arguments[3] : "");
    } catch (ReflectiveOperationException | ClassCastException e) {
      System.err.println("cannot create the provider " + arguments[0] + ": " + e);
      System.exit(2);
      return;
    }
    Report report = run(provider, Path.of(arguments[1]), Path.of(arguments[2]), CURVES);
    System.out.print(report);
    System.exit(report.isPass() ? 0 : 1);
  }

  /** Runs every case on the curves named. */
  public static Report run(Provider provider, Path vectors, Path othersVectors, List<String> curves)
      throws IOException {
    Report report = new Report(provider.getName() + " " + provider.getVersionStr());
    for (String curve : curves) {
      Subject subject = new Subject(provider, curve, report);
      if (curve.equals("BLS12-381")) {
        new KnownAnswers(subject, Json.read(vectors.resolve(curve + ".json"))).run();
        new Bls12Cases(subject, othersVectors).run();
        new SignatureContract(subject, curve + "-MinSig").run();
      } else if (curve.equals("BN254")) {
        new Bn254Cases(
                subject, Json.read(vectors.resolve("BN254.json")), othersVectors.resolve("bn254"))
            .run();
        new SignatureContract(subject, curve + "-MinSig").run();
      } else {
        new KnownAnswers(subject, Json.read(vectors.resolve(curve + ".json"))).run();
      }
      new MeetingCases(subject, Json.read(vectors.resolve("meetings.json"))).run();
      new KeyContract(subject).run();
      new AgreementContract(subject).run();
      new SignatureContract(subject, curve).run();
    }
    return report;
  }

  private static Provider load(String name, String classPath)
      throws ReflectiveOperationException, IOException {
    List<URL> entries = new ArrayList<>();
    for (StringTokenizer paths = new StringTokenizer(classPath, File.pathSeparator);
        paths.hasMoreTokens(); ) {
      entries.add(Path.of(paths.nextToken()).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(entries.toArray(URL[]::new), Conformance.class.getClassLoader());
    return loader.loadClass(name).asSubclass(Provider.class).getConstructor().newInstance();
  }
}
