package io.conic.provider;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.ConicProvider;
import io.conic.conformance.KeyFiles;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Group;
import io.conic.testing.Command;
import java.security.InvalidParameterException;
import java.security.Provider;
import java.security.Security;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProviderTest {
  @Test
  @Tag("slow")
  void creatingTheProviderTouchesNoCurve() throws Exception {
    String loaded = Command.java("-verbose:class", ProviderTest.class).success();
    assertTrue(loaded.contains("io.conic.ConicProvider "));
    for (Class<?> part : List.of(Group.class, PrimeField.class)) {
      assertFalse(loaded.contains(part.getPackageName() + "."), part::getPackageName);
    }
  }

  public static void main(String[] arguments) {
    Security.addProvider(new ConicProvider());
  }

  @ParameterizedTest
  @CsvSource({
    "KeyFactory, 1.1, Joux",
    "KeyFactory, 1.2, BLS",
    "KeyFactory, 1.3, BLS",
    "Signature, 2.1, BLS",
    "Signature, 2.2, BLS-AUG",
    "Signature, 2.3, BLS-POP"
  })
  void servicesAnswerToTheirIdentifiers(String type, String arc, String name) {
    Provider.Service service = new ConicProvider().getService(type, KeyFiles.ARC + "." + arc);
    assertEquals(name, service.getAlgorithm());
    assertRefused(
        InvalidParameterException.class,
        "no constructor parameter",
        () -> service.newInstance("parameter"));
  }

  @Test
  void theProviderOffersTheSpecifiedServicesAndNoOthers() {
    assertEquals(
        Set.of(
            "KeyPairGenerator Joux",
            "KeyPairGenerator BLS",
            "KeyPairGenerator BBS",
            "KeyFactory Joux",
            "KeyFactory BLS",
            "KeyAgreement Joux",
            "Signature BLS",
            "Signature BLS-AUG",
            "Signature BLS-POP"),
        new ConicProvider()
            .getServices().stream()
                .map(s -> s.getType() + " " + s.getAlgorithm())
                .collect(Collectors.toSet()));
  }
}
