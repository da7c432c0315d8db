/** A user's module, which names nothing but Conic. */
module user {
  requires io.conic;

  uses java.security.Provider;
}
