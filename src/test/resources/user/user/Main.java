package user;

import io.conic.BouncyCastleKeys;
import io.conic.ConicProvider;
import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.Provider;
import java.security.Security;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.ServiceLoader;
import java.util.concurrent.FutureTask;
import javax.crypto.KeyAgreement;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** Installs Conic in the way that its argument names, and uses it. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws Exception {
    switch (arguments[0]) {
      case "addProvider" -> Security.addProvider(new ConicProvider());
      case "first" -> Security.insertProviderAt(new ConicProvider(), 1);
      case "ServiceLoader" ->
          ServiceLoader.load(Provider.class).stream()
              .filter(provider -> provider.type() == ConicProvider.class)
              .forEach(provider -> Security.addProvider(provider.get()));
      default -> {}
    }
    if (arguments[0].equals("instance") || arguments[0].equals("BouncyCastle")) {
      withoutInstalling(arguments[0].equals("BouncyCastle"));
    } else {
      sign("BLS", "BLS-POP", "Conic");
      agree();
    }
    if (arguments[0].equals("first")) {
      sign("RSA", "SHA256withRSA", "SunRsaSign");
      sign("EC", "SHA256withECDSA", "SunEC");
      tls();
    }
    System.out.println("works");
  }

  private static void withoutInstalling(boolean throughBouncyCastle) throws Exception {
    Provider conic = new ConicProvider();
    KeyPair pair = KeyPairGenerator.getInstance("Joux", conic).generateKeyPair();
    KeyAgreement.getInstance("Joux", conic).init(pair.getPrivate());
    KeyFactory factory = KeyFactory.getInstance("Joux", conic);
    if (throughBouncyCastle) {
      BouncyCastleProvider other = new BouncyCastleProvider();
      BouncyCastleKeys.register(other);
      factory = KeyFactory.getInstance("2.25.112560701112568040720996813938943115237.1.1", other);
    }
    X509EncodedKeySpec spec = new X509EncodedKeySpec(pair.getPublic().getEncoded());
    check(factory.generatePublic(spec).equals(pair.getPublic()));
    check(Security.getProvider("Conic") == null);
  }

  /** No provider is named, so the JDK chooses one only when it sees the key. */
  private static void sign(String keys, String algorithm, String provider) throws Exception {
    KeyPair pair = KeyPairGenerator.getInstance(keys).generateKeyPair();
    Signature signature = Signature.getInstance(algorithm);
    signature.initSign(pair.getPrivate());
    byte[] signed = signature.sign();
    signature.initVerify(pair.getPublic());
    check(signature.verify(signed) && signature.getProvider().getName().equals(provider));
  }

  private static void agree() throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("Joux");
    generator.initialize(201);
    KeyAgreement agreement = KeyAgreement.getInstance("Joux");
    agreement.init(generator.generateKeyPair().getPrivate());
    agreement.doPhase(generator.generateKeyPair().getPublic(), false);
    agreement.doPhase(generator.generateKeyPair().getPublic(), true);
    check(agreement.generateSecret().length == 156);
  }

  private static void tls() throws Exception {
    char[] password = "password".toCharArray();
    KeyStore store = KeyStore.getInstance(new File("tls.p12"), password);
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, password);
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket server = context.getServerSocketFactory().createServerSocket(0, 1, loopback);
        Socket client = context.getSocketFactory().createSocket(loopback, server.getLocalPort());
        Socket accepted = server.accept()) {
      FutureTask<Integer> received = new FutureTask<>(() -> accepted.getInputStream().read());
      new Thread(received).start();
      client.getOutputStream().write(42);
      check(received.get() == 42);
    }
  }

  private static void check(boolean condition) {
    if (!condition) {
      throw new AssertionError();
    }
  }
}
