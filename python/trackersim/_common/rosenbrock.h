/* Rodas3 (Sandu et al. 1997): a one-step, L-stable Rosenbrock method of order 3 with an embedded order 2.
 *
 * It keeps no history, so a kink in the inputs or a stick-slip transition costs it nothing afterwards.
 * The including file first defines STATES, the type System and these two functions, which return 0 on success:
 *
 *   int system_linearize(System *, Number s, const Number *x, Number *f, Number *jacobian, Number *drift);
 *       called once at the start of every step: the rates, df/dx (row by row) and df/dt
 *   int system_rates(System *, Number s, const Number *x, Number *f);
 *       the rates at a trial point, always at the step's end; a failure here only shortens the step
 *
 * The time s counts from the start of the interval, which keeps short steps exact late in a long run.
 *
 * A Number is a double or, after a generated model with LANES, a vector with a run in each lane. So the method picks
 * where it would branch. Each lane does exactly what a double does.
 */
#ifndef ROSENBROCK_H
#define ROSENBROCK_H

#include <math.h>

#ifndef PICK /* a generated model brings its own */
typedef double Number;
typedef int Mask;
#define PICK(mask, a, b) ((mask) ? (a) : (b))
#define ANY(mask) (mask)
#define ALL(value) (value)
#define root sqrt
#define magnitude fabs
static inline double larger(double a, double b) { return a > b ? a : b; }
static inline double smaller(double a, double b) { return a < b ? a : b; }
#endif
#define WHOLE(value) ((value) + (Mask){0})

#define SLOTS (STATES > 0 ? STATES : 1) /* C has no empty arrays */
#if defined(__GNUC__) && STATES <= 16
#define UNROLLED _Pragma("GCC unroll 16")
#define INLINED inline __attribute__((always_inline))
#else
#define UNROLLED
#define INLINED
#endif
#define EACH(i) UNROLLED for (int i = 0; i < STATES; i++)

/* LU in place, the diagonal inverted. As in KPP (Sandu et al.) it does not pivot: the step's term on the diagonal
   serves instead, and a step that meets a zero there is tried again shorter. A generated model lists just those of
   these operations that its zeros leave, in the same order. */
#define PIVOT(k) negative ^= a[k][k] < 0., regular &= a[k][k] != 0., a[k][k] = 1. / a[k][k];
#define FACTOR(i, k) a[i][k] *= a[k][k];
#define UPDATE(i, j, k) a[i][j] -= a[i][k] * a[k][j];
#define REDUCE(i, j) b[i] -= a[i][j] * b[j];
#define SCALE(i) b[i] *= a[i][i];
#ifndef ENTRIES
#define ENTRIES(DO) EACH(i) EACH(j) { DO(i, j) }
#define ELIMINATE                                                                           \
    EACH(k) {                                                                               \
        PIVOT(k)                                                                            \
        for (int i = k + 1; i < STATES; i++)                                                \
            if (a[i][k] != 0) { FACTOR(i, k) for (int j = k + 1; j < STATES; j++) UPDATE(i, j, k) } \
    }
#define FORWARD EACH(i) for (int j = 0; j < i; j++) REDUCE(i, j)
#define BACKWARD UNROLLED for (int i = STATES - 1; i >= 0; i--) { for (int j = STATES - 1; j > i; j--) REDUCE(i, j) SCALE(i) }
#endif

enum { STEP_DONE, STEP_MODEL_FAILED, STEP_NOT_FINITE, STEP_TOO_SMALL, STEP_TOO_MANY };

typedef struct {
    double tolerance;
    Number step;    /* the size to try next */
    Number reached; /* how far into the interval the states are */
    Number steps;   /* tried so far, rejected ones included */
    Number credit;  /* steps left before the run counts as stuck */
    Mask culprit;   /* the number of the state that limited the last step */
} Stepper;

/* Tighter tolerances take more steps, by the cube root. */
static double step_allowance(const Stepper *stepper, double steps) {
    return steps * fmax(1.0, cbrt(1e-4 / stepper->tolerance));
}

static void stepper_start(Stepper *stepper, double tolerance) {
    stepper->tolerance = tolerance;
    stepper->step = ALL(1e-2);
    stepper->reached = stepper->steps = ALL(0.);
    stepper->credit = ALL(step_allowance(stepper, 2e6));
    stepper->culprit = WHOLE(0);
}

static INLINED Mask is_finite(Number x) { return magnitude(x) < HUGE_VAL; }

static INLINED void substitute(Number a[SLOTS][SLOTS], Number *b) { FORWARD BACKWARD }

/* Try one step of size h into `next`. Returns the error in units of the tolerance; HUGE_VAL if there is no result. */
static INLINED Number attempt(Stepper *stepper, System *system, const Number *nominal, Number h, const Number *x,
                              const Number *f, const Number *jacobian, const Number *drift, Number *next) {
    Number a[SLOTS][SLOTS], k1[SLOTS], k2[SLOTS], k3[SLOTS], k4[SLOTS];
    const Number rate = 1. / h, end = stepper->reached + h;

#define NEGATE(i, j) a[i][j] = -jacobian[i * STATES + j];
    ENTRIES(NEGATE)
    EACH(i) a[i][i] += 2. * rate;
    Mask negative = WHOLE(0), regular = h == h;
    ELIMINATE
    /* A negative determinant means a mode that grows faster than this step can follow. The method would damp it,
       and leave a panel balanced where the real one tips over. */
    const Mask sound = regular & (negative == 0);
    EACH(i) next[i] = x[i];
    if (!ANY(sound)) return ALL(HUGE_VAL);

    EACH(i) k1[i] = f[i] + 0.5 * h * drift[i];
    substitute(a, k1);
    EACH(i) k2[i] = f[i] + 4. * rate * k1[i] + 1.5 * h * drift[i];
    substitute(a, k2);

    EACH(i) next[i] += 2. * k1[i];
    if (system_rates(system, end, next, k3)) return ALL(HUGE_VAL);
    EACH(i) k3[i] += rate * (k1[i] - k2[i]);
    substitute(a, k3);

    EACH(i) next[i] += k3[i];
    if (system_rates(system, end, next, k4)) return ALL(HUGE_VAL);
    EACH(i) k4[i] += rate * (k1[i] - k2[i] - 8.0 / 3.0 * k3[i]);
    substitute(a, k4);

    Number worst = ALL(0.);
    EACH(i) {
        next[i] += k4[i];
        const Number error = PICK(is_finite(next[i]), magnitude(k4[i]) / larger(magnitude(x[i]), nominal[i]), ALL(HUGE_VAL));
        stepper->culprit = PICK(sound & (error > worst), WHOLE(i), stepper->culprit);
        worst = larger(error, worst);
    }
    return PICK(sound, worst * (1 / stepper->tolerance), ALL(HUGE_VAL));
}

/* By how much to scale a step that had this error. The fourth root and the square root bracket the method's cube
   root from the cautious side, and cost far less. */
static INLINED Number step_factor(Number error) {
    const Number second = root(smaller(larger(error, ALL(5.0625e-4)), ALL(16.))); /* for a factor from 0.2 to 6 */
    return PICK(error > 1., ALL(0.8), ALL(0.9)) / PICK(error > 1., second, root(second));
}

/* Make what system_linearize gave fit for a step. Returns where a rate is not finite. */
static INLINED Mask stepper_prepare(Stepper *stepper, const Number *f, Number *jacobian, Number *drift) {
    Mask broken = WHOLE(0);
    EACH(i) {
        stepper->culprit = PICK((broken | is_finite(f[i])) == 0, WHOLE(i), stepper->culprit);
        broken |= is_finite(f[i]) == 0;
        drift[i] = PICK(is_finite(drift[i]), drift[i], ALL(0.));
    }
    /* A root or a power has an infinite slope at zero. Leave such a slope out; the error estimate still holds. */
#define TAME(i, j) jacobian[i * STATES + j] = PICK(is_finite(jacobian[i * STATES + j]), jacobian[i * STATES + j], ALL(0.));
    ENTRIES(TAME)
    return broken;
}

/* Try one step toward the end of an interval of `span` seconds, where `active`, and take it if its error allows.
   `rejected` says whether the last try failed. If any lane cannot go on, nothing changes and its STEP_ code says why. */
static INLINED Mask stepper_try(Stepper *stepper, System *system, const Number *nominal, Number span, Number *x,
                                const Number *f, const Number *jacobian, const Number *drift, Mask active, Mask *rejected) {
    const Number left = span - stepper->reached, wanted = stepper->step;
    const Mask last = left <= 1.05 * wanted;
    const Number h = PICK(last, left, PICK(left < 2. * wanted, 0.5 * left, wanted));
    const Mask stalled = active & (last == 0) & (h < 1e-13 + 1e-15 * stepper->reached), spent = active & (stepper->credit < 1.);
    if (ANY(stalled | spent)) return PICK(stalled, WHOLE(STEP_TOO_SMALL), PICK(spent, WHOLE(STEP_TOO_MANY), WHOLE(STEP_DONE)));
    stepper->credit -= 1.;
    stepper->steps += 1.;

    /* Very short steps can leap to and fro over the narrow band in which a friction sticks, for ever and within the
       tolerance. So 32 steps in every 1024, if they are that short, are held to a tighter one, and land in the band. */
    const Number rounds = stepper->steps * (1. / 1024), past = rounds - (rounds + 0x1p52 - 0x1p52);
    const Number strictness = PICK((past > 0.5 - 32. / 1024) & (h < 1e-4 * span), ALL(30.), ALL(1.));

    Number next[SLOTS];
    const Number error = strictness * attempt(stepper, system, nominal, h, x, f, jacobian, drift, next);
    const Number factor = step_factor(error);
    /* After a rejection the step does not grow. After two, the error is not falling with the step, as
       happens when a friction lets go, and only a much shorter one will do. */
    const Number step = h * smaller(factor, PICK(*rejected, PICK(error > 1., ALL(0.2), ALL(1.)), factor));
    const Mask taken = active & (error <= 1.), cut_short = taken & (factor > 1.) & (step < wanted); /* by the interval */
    stepper->step = PICK(active & (cut_short == 0), step, wanted);
    EACH(i) x[i] = PICK(taken, next[i], x[i]);
    stepper->reached = PICK(taken, PICK(last, span, stepper->reached + h), stepper->reached);
    *rejected = taken == 0;
    return WHOLE(STEP_DONE);
}

#ifndef LANES
/* Advance the states x across an interval of `span` seconds, ending exactly on its end. */
static int stepper_advance(Stepper *stepper, System *system, const double *nominal, double span, double *x) {
    double f[SLOTS], drift[SLOTS], jacobian[SLOTS * SLOTS];

    for (stepper->reached = 0; stepper->reached < span;) {
        if (system_linearize(system, stepper->reached, x, f, jacobian, drift)) return STEP_MODEL_FAILED;
        if (stepper_prepare(stepper, f, jacobian, drift)) return STEP_NOT_FINITE;
        int rejected = 0;
        do {
            const int outcome = stepper_try(stepper, system, nominal, span, x, f, jacobian, drift, 1, &rejected);
            if (outcome != STEP_DONE) return outcome;
        } while (rejected);
    }
    return STEP_DONE;
}
#endif

#endif
