package io.conic.testing;

import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.ProviderException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.SignatureSpi;
import java.security.spec.AlgorithmParameterSpec;

/** A provider like a hardware token's: it signs for a handle, and never gives out the key. */
public final class Token extends Provider {
  private record Handle(String getAlgorithm) implements PrivateKey {
    @Override
    public String getFormat() {
      return null;
    }

    @Override
    public byte[] getEncoded() {
      return null;
    }
  }

  private final Handle handle;
  private boolean loggedOut;

  public Token(String signature, PrivateKey key) {
    super("Token", "1", "signs with one key");
    handle = new Handle(key.getAlgorithm());
    putService(
        new Service(this, "Signature", signature, Engine.class.getName(), null, null) {
          @Override
          public Object newInstance(Object parameter) throws NoSuchAlgorithmException {
            return new Engine(
                signature.equals("BLS")
                    ? Signature.getInstance("BLS", Samples.CONIC)
                    : Signature.getInstance(signature),
                key);
          }
        });
  }

  public void setLoggedOut(boolean isLoggedOut) {
    loggedOut = isLoggedOut;
  }

  public PrivateKey handle() {
    return handle;
  }

  private final class Engine extends SignatureSpi {
    private final Signature real;
    private final PrivateKey key;

    Engine(Signature real, PrivateKey key) {
      this.real = real;
      this.key = key;
    }

    @Override
    protected void engineInitSign(PrivateKey given) throws InvalidKeyException {
      real.initSign(given instanceof Handle ? key : null);
    }

    @Override
    protected void engineInitVerify(PublicKey given) throws InvalidKeyException {
      throw new InvalidKeyException("the token only signs");
    }

    @Override
    protected void engineUpdate(byte b) throws SignatureException {
      real.update(b);
    }

    @Override
    protected void engineUpdate(byte[] bytes, int offset, int length) throws SignatureException {
      real.update(bytes, offset, length);
    }

    @Override
    protected byte[] engineSign() throws SignatureException {
      if (loggedOut) {
        throw new ProviderException("CKR_USER_NOT_LOGGED_IN");
      }
      return real.sign();
    }

    @Override
    protected boolean engineVerify(byte[] signature) {
      throw new UnsupportedOperationException();
    }

    @Override
    protected void engineSetParameter(AlgorithmParameterSpec spec)
        throws InvalidAlgorithmParameterException {
      real.setParameter(spec);
    }

    @Override
    @Deprecated
    protected void engineSetParameter(String name, Object value) {
      throw new UnsupportedOperationException();
    }

    @Override
    @Deprecated
    protected Object engineGetParameter(String name) {
      throw new UnsupportedOperationException();
    }
  }
}
