/**
 * BBS signatures, in the letters of draft-irtf-cfrg-bbs-signatures-09. The messages m_i are
 * committed to as B = P1 + domain Q1 + the sum of m_i H_i, and the signature is (A, e) with A = B /
 * (SK + e). A proof shows random multiples Abar and Bbar = SK Abar, which a pairing checks. It adds
 * a Schnorr proof that Bbar comes from a B that holds the disclosed messages.
 */
@NullMarked
package io.conic.internal.scheme.bbs;

import org.jspecify.annotations.NullMarked;
