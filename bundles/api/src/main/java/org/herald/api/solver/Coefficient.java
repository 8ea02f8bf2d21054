package org.herald.api.solver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.herald.api.Complex;
import org.herald.api.InvalidInputException;

/** The exact complex rational number (re + i·im) / denominator, kept in lowest terms with a positive denominator. */
public record Coefficient(BigInteger re, BigInteger im, BigInteger denominator) {
    public static final Coefficient ZERO = of(0, 1);
    public static final Coefficient ONE = of(1, 1);
    public static final Coefficient I = new Coefficient(BigInteger.ZERO, BigInteger.ONE, BigInteger.ONE);

    private static final int EXACT_DOUBLE_BITS = 53;

    public Coefficient {
        if (denominator.signum() == 0) {
            throw new InvalidInputException("division by zero");
        }
        if (!denominator.equals(BigInteger.ONE)) {
            BigInteger common = gcd(gcd(denominator, re), im);
            common = denominator.signum() < 0 ? common.negate() : common;
            re = quotient(re, common);
            im = quotient(im, common);
            denominator = quotient(denominator, common);
        }
    }

    /** Most numbers are short, and BigInteger's own arithmetic would take much of a small system's time. */
    private static boolean areShort(BigInteger first, BigInteger second) {
        return first.bitLength() < Long.SIZE - 1 && second.bitLength() < Long.SIZE - 1;
    }

    private static BigInteger gcd(BigInteger first, BigInteger second) {
        if (!areShort(first, second)) {
            return first.gcd(second);
        }
        long divisor = Math.abs(first.longValue());
        for (long rest = Math.abs(second.longValue()); rest != 0; ) {
            long next = divisor % rest;
            divisor = rest;
            rest = next;
        }
        return BigInteger.valueOf(divisor);
    }

    private static BigInteger quotient(BigInteger number, BigInteger divisor) {
        return areShort(number, divisor)
                ? BigInteger.valueOf(number.longValue() / divisor.longValue())
                : number.divide(divisor);
    }

    public static Coefficient of(long numerator, long denominator) {
        return new Coefficient(BigInteger.valueOf(numerator), BigInteger.ZERO, BigInteger.valueOf(denominator));
    }

    public static Coefficient of(BigDecimal value) {
        BigDecimal plain = value.scale() < 0 ? value.setScale(0) : value;
        return new Coefficient(plain.unscaledValue(), BigInteger.ZERO, BigInteger.TEN.pow(plain.scale()));
    }

    /** The decimal number that {@code value} prints as, so 0.1 is one tenth. */
    public static Coefficient of(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("a coefficient must be a finite number; got " + value);
        }
        return of(BigDecimal.valueOf(value));
    }

    public static Coefficient of(Complex value) {
        return of(value.re()).plus(of(value.im()).times(I));
    }

    public Coefficient plus(Coefficient other) {
        if (denominator.equals(other.denominator)) {
            return new Coefficient(re.add(other.re), im.add(other.im), denominator);
        }
        return new Coefficient(
                re.multiply(other.denominator).add(other.re.multiply(denominator)),
                im.multiply(other.denominator).add(other.im.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Coefficient times(Coefficient other) {
        if (equals(ONE) || other.equals(ONE)) {
            return equals(ONE) ? other : this;
        }
        return new Coefficient(
                re.multiply(other.re).subtract(im.multiply(other.im)),
                re.multiply(other.im).add(im.multiply(other.re)),
                denominator.multiply(other.denominator));
    }

    public Coefficient negate() {
        return new Coefficient(re.negate(), im.negate(), denominator);
    }

    public Coefficient conjugate() {
        return new Coefficient(re, im.negate(), denominator);
    }

    /** @throws InvalidInputException if this is zero */
    public Coefficient reciprocal() {
        return new Coefficient(
                re.multiply(denominator),
                im.multiply(denominator).negate(),
                re.pow(2).add(im.pow(2)));
    }

    public boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }

    public boolean isReal() {
        return im.signum() == 0;
    }

    /** The length in bits of the longest of the three integers. */
    public int bitLength() {
        return Math.max(Math.max(re.bitLength(), im.bitLength()), denominator.bitLength());
    }

    /** Rounds each part to double precision. */
    public Complex toComplex() {
        return new Complex(rounded(re), rounded(im));
    }

    private double rounded(BigInteger numerator) {
        if (numerator.signum() == 0) {
            return 0;
        }
        if (bitLength() <= EXACT_DOUBLE_BITS) {
            return numerator.doubleValue() / denominator.doubleValue();
        }
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** The number as the parser reads it, such as {@code -3/4} or {@code (1/2 + 2*i)}. */
    @Override
    public String toString() {
        if (isReal()) {
            return fraction(re);
        }
        return "(" + fraction(re) + (im.signum() < 0 ? " - " : " + ") + fraction(im.abs()) + "*i)";
    }

    /** A fraction, or the equal decimal where there is a shorter one. */
    private String fraction(BigInteger numerator) {
        BigInteger common = numerator.gcd(denominator);
        BigInteger below = denominator.divide(common);
        String fraction = numerator.divide(common) + (below.equals(BigInteger.ONE) ? "" : "/" + below);
        if (BigInteger.TEN.modPow(BigInteger.valueOf(below.bitLength()), below).signum() != 0) {
            return fraction;
        }
        String decimal =
                new BigDecimal(numerator).divide(new BigDecimal(denominator)).toPlainString();
        return decimal.length() < fraction.length() ? decimal : fraction;
    }
}
