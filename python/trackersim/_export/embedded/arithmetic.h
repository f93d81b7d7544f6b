/* Numbers and elementary functions for a generated model: plain doubles or, with LANES, that many side by side.
 *
 * Both use the same IEEE operations in the same order, so a lane gives the very bits that a double does, on any
 * machine. The C library would not: its vector functions are not everywhere, and differ from its scalar ones. It serves
 * only rare functions and odd arguments here. Each series is Taylor's, on a range where it is good to 1e-16.
 */
#include <math.h>
#include <stdint.h>

/* Raise it when a model written earlier would no longer suit the vector engine, or give other bits there. */
#define LANES_INTERFACE 3

#ifdef LANES
typedef double Number __attribute__((vector_size(8 * LANES)));
typedef uint64_t Bits __attribute__((vector_size(8 * LANES)));
typedef int64_t Mask __attribute__((vector_size(8 * LANES))); /* all bits set in the lanes where something holds */
#define PICK(mask, a, b) ((__typeof__(a))(((Mask)(mask) & (Mask)(a)) | (~(Mask)(mask) & (Mask)(b))))
#define LANE(x, lane) (x)[lane]
#define EACH_LANE(lane, mask) for (unsigned lane, rest = lanes_in(mask); rest && (lane = __builtin_ctz(rest), 1); rest &= rest - 1)
#define ANY(mask) lanes_in(mask)
#define ALL(value) ((value) - (Number){0})
#define HELPER static inline __attribute__((always_inline))

/* A bit for each lane of a mask. The x86 headers would take as long to compile as a small model does. */
HELPER unsigned lanes_in(Mask mask) {
#if defined(__x86_64__) && LANES == 8
    typedef long long Wide __attribute__((vector_size(64)));
    return __builtin_ia32_cvtq2mask512((Wide)mask);
#elif defined(__x86_64__) && LANES == 4
    return __builtin_ia32_movmskpd256((Number)mask);
#else
    unsigned found = 0;
    for (int lane = 0; lane < LANES; lane++) found |= mask[lane] & 1 << lane;
    return found;
#endif
}
#else
typedef double Number;
typedef uint64_t Bits;
typedef int Mask;
#define PICK(mask, a, b) ((mask) ? (a) : (b))
#define LANE(x, lane) (x)
#define EACH_LANE(lane, mask) if (mask)
#define ANY(mask) (mask)
#define ALL(value) (value)
#define HELPER static inline
#endif
#define SIGN_BIT 0x8000000000000000u

HELPER Bits bits_of(Number x) { return (union { Number x; Bits bits; }){.x = x}.bits; }
HELPER Number number_of(Bits bits) { return (union { Number x; Bits bits; }){.bits = bits}.x; }
HELPER Number with_sign(Number size, Number x) { return number_of(bits_of(size) | (bits_of(x) & SIGN_BIT)); }

#if defined(LANES) && defined(__AVX__)
HELPER Number root(Number x) { __asm__("vsqrtpd %1, %0" : "=v"(x) : "v"(x)); return x; }
HELPER Number larger(Number a, Number b) { __asm__("vmaxpd %2, %1, %0" : "=v"(a) : "v"(a), "v"(b)); return a; }
HELPER Number smaller(Number a, Number b) { __asm__("vminpd %2, %1, %0" : "=v"(a) : "v"(a), "v"(b)); return a; }
#else
HELPER Number larger(Number a, Number b) { return PICK(a > b, a, b); }
HELPER Number smaller(Number a, Number b) { return PICK(a < b, a, b); }
#if defined(LANES) && defined(__x86_64__)
HELPER Number root(Number x) { __asm__("sqrtpd %0, %0" : "+x"(x)); return x; }
#elif defined(LANES)
HELPER Number root(Number x) { return (Number){sqrt(x[0]), sqrt(x[1])}; }
#else
#define root sqrt
#endif
#endif

#ifdef LANES
HELPER Number magnitude(Number x) { return number_of(bits_of(x) & ~SIGN_BIT); }
#else
#define magnitude fabs
#endif

/* Adding this rounds to a whole number, which then stands in the low bits. */
#define ROUNDER 0x1.8p52
HELPER Number rounded(Bits sum) { return number_of(sum & ~SIGN_BIT) - ROUNDER; } /* the mask keeps an optimiser off */

typedef struct { Number sin, cos; } Turn;

static Turn own_sincos(Number x) {
    const Bits quarters = bits_of(x * 0.6366197723675814 + ROUNDER);
    const Number k = rounded(quarters);
    const Number r = x - k * 0x1.921fb544p0 - k * 0x1.0b4611a6p-34 - k * 0x1.3198a2e037073p-69; /* pi/2 in parts */
    const Number z = r * r, z2 = z * z, z4 = z2 * z2;
    const Number s = r + r * z * ((-1. / 6 + z * (1. / 120)) + z2 * (-1. / 5040 + z * (1. / 362880)) +
                                  z4 * ((-1. / 39916800 + z * (1. / 6227020800)) + z2 * (-1. / 1307674368000)));
    const Number c = (1. - 0.5 * z) + z2 * ((1. / 24 - z * (1. / 720)) + z2 * (1. / 40320 - z * (1. / 3628800)) +
                                            z4 * ((1. / 479001600 - z * (1. / 87178291200)) + z2 * (1. / 20922789888000)));
    const Bits swap = (bits_of(s) ^ bits_of(c)) & (0 - (quarters & 1));
    Turn turn = {number_of(bits_of(s) ^ swap ^ (quarters << 62 & SIGN_BIT)),
                 number_of(bits_of(c) ^ swap ^ ((quarters + 1) << 62 & SIGN_BIT))};
    EACH_LANE(l, magnitude(x) > 1e6) LANE(turn.sin, l) = sin(LANE(x, l)), LANE(turn.cos, l) = cos(LANE(x, l));
    return turn;
}

/* exp(x) is scale * (1 + result), for |x| < 709.4. */
HELPER Number exp_parts(Number x, Number *scale) {
    const Bits doublings = bits_of(x * 1.4426950408889634 + ROUNDER);
    const Number k = rounded(doublings), r = x - k * 0x1.62e42feep-1 - k * 0x1.a39ef35793c76p-33; /* log 2 in parts */
    const Number r2 = r * r, r4 = r2 * r2;
    *scale = number_of((doublings + 1023) << 52);
    return r + r2 * ((0.5 + r * (1. / 6)) + r2 * (1. / 24 + r * (1. / 120)) +
                     r4 * ((1. / 720 + r * (1. / 5040)) + r2 * (1. / 40320 + r * (1. / 362880)) +
                           r4 * ((1. / 3628800 + r * (1. / 39916800)) + r2 * (1. / 479001600 + r * (1. / 6227020800)))));
}

static Number own_exp(Number x) {
    Number scale;
    const Number result = (1. + exp_parts(smaller(ALL(709.4), larger(ALL(-708.), x)), &scale)) * scale;
    return PICK(x < -708., ALL(0.), PICK(x > 709.4, ALL(HUGE_VAL), result));
}

static Number own_tanh(Number x) {
    Number scale;
    const Number part = exp_parts(smaller(ALL(40.), 2. * magnitude(x)), &scale), less_one = scale * part + (scale - 1.);
    return with_sign(less_one / (less_one + 2.), x);
}

static Number own_log(Number x) {
    const uint64_t half_root = 0x3fe6a09e667f3bcdu; /* the mantissa m runs from this to twice this */
    const Bits shifted = bits_of(x) + (0x3ff0000000000000u - half_root);
    const Number k = number_of(shifted >> 52 | 0x4330000000000000u) - (0x1p52 + 1023);
    const Number m = number_of((shifted & 0x000fffffffffffffu) + half_root);
    const Number s = (m - 1.) / (m + 1.), z = s * s, z2 = z * z, z4 = z2 * z2;
    const Number rest = (2. / 3 + z * (2. / 5)) + z2 * (2. / 7 + z * (2. / 9)) +
                        z4 * ((2. / 11 + z * (2. / 13)) + z2 * (2. / 15 + z * (2. / 17)) + z4 * (2. / 19));
    Number result = k * 0x1.62e42feep-1 + (2. * s + (s * z * rest + k * 0x1.a39ef35793c76p-33));
    EACH_LANE(l, ((x >= 0x1p-1022) & (x < HUGE_VAL)) == 0) LANE(result, l) = log(LANE(x, l));
    return result;
}

/* Its relative error grows with |y log x|, by about 2e-16 for each unit. */
static Number own_pow(Number x, Number y) {
    const Mask plain = (x > 0.) & (x < HUGE_VAL) & (magnitude(y) < HUGE_VAL), nothing = (x == 0.) & (y > 0.);
    Number result = PICK(nothing, ALL(0.), own_exp(y * own_log(PICK(plain, x, ALL(1.)))));
    EACH_LANE(l, (plain | nothing) == 0) LANE(result, l) = pow(LANE(x, l), LANE(y, l));
    return result;
}

static Number own_atan2(Number y, Number x) {
    const Mask steep = magnitude(y) > magnitude(x);
    const Number low = PICK(steep, magnitude(x), magnitude(y)), high = PICK(steep, magnitude(y), magnitude(x));
    /* Measure from the nearest of 0, pi/8 and pi/4. */
    const Mask middle = low > high * 0.198912367379658, far = low > high * 0.6681786379192989;
    const Number slope = PICK(far, ALL(1.), PICK(middle, ALL(0.41421356237309503), ALL(0.)));
    const Number from = PICK(far, ALL(0.7853981633974483), PICK(middle, ALL(0.39269908169872414), ALL(0.)));
    const Number t = (low - slope * high) / PICK(high == 0., ALL(1.), high + slope * low);
    const Number z = t * t, z2 = z * z, z4 = z2 * z2;
    const Number rest = (-1. / 3 + z * (1. / 5)) + z2 * (-1. / 7 + z * (1. / 9)) +
                        z4 * ((-1. / 11 + z * (1. / 13)) + z2 * (-1. / 15 + z * (1. / 17)) + z4 * (-1. / 19 + z * (1. / 21)));
    Number angle = from + (t + t * z * rest);
    angle = PICK(steep, 1.5707963267948966 - angle, angle);
    angle = with_sign(PICK(with_sign(ALL(1.), x) < 0., 3.141592653589793 - angle, angle), y);
    EACH_LANE(l, high > 1e300) LANE(angle, l) = atan2(LANE(y, l), LANE(x, l));
    return angle;
}

#define FROM_LIBRARY(name) \
    static Number own_##name(Number x) { EACH_LANE(l, x == x) LANE(x, l) = name(LANE(x, l)); return x; }
FROM_LIBRARY(floor)
FROM_LIBRARY(ceil)
FROM_LIBRARY(sinh)
FROM_LIBRARY(cosh)

#define FROM_LIBRARY_2(name, function) \
    static Number name(Number x, Number y) { \
        EACH_LANE(l, ALL(0.) == 0.) LANE(x, l) = function(LANE(x, l), LANE(y, l)); \
        return x; \
    }
FROM_LIBRARY_2(own_fmod, fmod)
FROM_LIBRARY_2(own_exact_pow, pow)
