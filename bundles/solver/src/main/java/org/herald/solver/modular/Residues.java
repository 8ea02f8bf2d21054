package org.herald.solver.modular;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.herald.api.solver.Coefficient;

/** The integers modulo a prime below 2³¹ in which −1 has a square root, so that complex coefficients have an image. */
record Residues(int prime, int imaginaryUnit) {
    private static final int CERTAINTY = 40;

    /** A random prime, since any fixed one divides some system's coefficients. */
    static Residues random(SplittableRandom random) {
        BigInteger prime;
        do {
            prime = BigInteger.valueOf(4L * random.nextInt(1 << 28, 1 << 29) + 1);
        } while (!prime.isProbablePrime(CERTAINTY));
        for (long base = 2; ; base++) {
            long root =
                    BigInteger.valueOf(base).modPow(prime.shiftRight(2), prime).longValue();
            if ((root * root + 1) % prime.longValue() == 0) {
                return new Residues(prime.intValue(), (int) root);
            }
        }
    }

    /** @throws OutOfReach if the prime divides the denominator */
    int of(Coefficient number) {
        int denominator = of(number.denominator());
        if (denominator == 0) {
            throw new OutOfReach();
        }
        return times(plusProduct(of(number.re()), imaginaryUnit, of(number.im())), inverse(denominator));
    }

    private int of(BigInteger number) {
        return number.mod(BigInteger.valueOf(prime)).intValue();
    }

    int times(int a, int b) {
        return plusProduct(0, a, b);
    }

    int plusProduct(int sum, int a, int b) {
        return (int) ((sum + (long) a * b) % prime);
    }

    int negate(int a) {
        return a == 0 ? 0 : prime - a;
    }

    int inverse(int a) {
        return BigInteger.valueOf(a).modInverse(BigInteger.valueOf(prime)).intValue();
    }
}
