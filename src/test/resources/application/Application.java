package application;

import io.conic.Bls;
import io.conic.BouncyCastleKeys;
import io.conic.ConicProvider;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.ProviderException;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.concurrent.Callable;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** Uses each part of Conic that depends on how it is packaged and loaded. */
public final class Application implements Callable<String> {
  public static void main(String[] arguments) throws Exception {
    System.out.println(new Application().call());
  }

  @Override
  public String call() throws Exception {
    Provider conic = new ConicProvider();
    KeyPair pair = KeyPairGenerator.getInstance("BLS", conic).generateKeyPair();
    char[] password = "password".toCharArray();
    String pem = KeyWriter.toEncryptedPem(pair.getPrivate(), password);
    Signature signature = Signature.getInstance("BLS", conic);
    signature.initSign(KeyReader.any().readPrivate(pem, password));
    byte[] signed = signature.sign();

    BouncyCastleProvider other = new BouncyCastleProvider();
    BouncyCastleKeys.register(other);
    signature.initVerify(
        KeyFactory.getInstance("2.25.112560701112568040720996813938943115237.1.2", other)
            .generatePublic(new X509EncodedKeySpec(pair.getPublic().getEncoded())));
    return "valid: "
        + signature.verify(signed)
        + ", "
        + keystore(password)
        + ", "
        + conic.getInfo();
  }

  private static String keystore(char[] password) throws GeneralSecurityException {
    PrivateKey key = Bls.deriveKeyPair(new byte[32], "m/0").getPrivate();
    String json = KeyWriter.toEip2335(key, password, "m/0", KeyWriter.Kdf.PBKDF2);
    try {
      return "keystore: " + key.equals(KeyReader.any().readPrivate(json, password));
    } catch (ProviderException e) {
      return e.getMessage();
    }
  }
}
