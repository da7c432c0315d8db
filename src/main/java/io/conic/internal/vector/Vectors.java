package io.conic.internal.vector;

/** The vector kernels in use. */
record Vectors(Kernels.Catalogue catalogue, int lanes) {
  ResidueMachine.Core core(String curve) {
    return ResidueMachine.Core.of(curve, catalogue.kernels(curve, lanes));
  }

  @Override
  public String toString() {
    return "vector back end, " + lanes + " lanes";
  }
}
