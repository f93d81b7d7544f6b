/* Rodas3 (Sandu et al. 1997): a one-step, L-stable Rosenbrock method of order 3 with an embedded order 2.
 *
 * It keeps no history, so a kink in the inputs or a stick-slip transition costs it nothing afterwards.
 * The including file first defines STATES, the type System and these two functions, which return 0 on success:
 *
 *   int system_linearize(System *, double s, const double *x, double *f, double *jacobian, double *drift);
 *       called once at the start of every step: the rates, df/dx (row by row) and df/dt
 *   int system_rates(System *, double s, const double *x, double *f);
 *       the rates at a trial point; a failure here only shortens the step
 *
 * The time s counts from the start of the interval, which keeps short steps exact late in a long run.
 */
#ifndef ROSENBROCK_H
#define ROSENBROCK_H

#include <math.h>

#define SLOTS (STATES > 0 ? STATES : 1) /* C has no empty arrays */
#if defined(__GNUC__) && STATES <= 12
#define EACH(i) _Pragma("GCC unroll 12") for (int i = 0; i < STATES; i++)
#define INLINED inline __attribute__((always_inline))
#else
#define EACH(i) for (int i = 0; i < STATES; i++)
#define INLINED
#endif

enum { STEP_DONE, STEP_MODEL_FAILED, STEP_NOT_FINITE, STEP_TOO_SMALL, STEP_TOO_MANY };

typedef struct {
    double tolerance;
    double step;    /* the size to try next */
    double reached; /* how far into the interval the states are */
    double steps;   /* tried so far, rejected ones included */
    double credit;  /* steps left before the run counts as stuck */
    int culprit;    /* the state that limited the last step */
} Stepper;

/* Tighter tolerances take more steps, by the cube root. */
static double step_allowance(const Stepper *stepper, double steps) {
    return steps * fmax(1.0, cbrt(1e-4 / stepper->tolerance));
}

static void stepper_start(Stepper *stepper, double tolerance) {
    stepper->tolerance = tolerance;
    stepper->step = 1e-2;
    stepper->reached = stepper->steps = 0;
    stepper->credit = step_allowance(stepper, 2e6);
    stepper->culprit = 0;
}

/* LU with row pivoting, in place, the diagonal inverted. Returns the sign of the determinant. */
static int factorize(double a[SLOTS][SLOTS], int *pivots) {
    int sign = 1;
    EACH(k) {
        int p = k;
        for (int i = k + 1; i < STATES; i++)
            if (fabs(a[i][k]) > fabs(a[p][k])) p = i;
        pivots[k] = p;
        if (p != k) {
            sign = -sign;
            EACH(j) { double kept = a[k][j]; a[k][j] = a[p][j]; a[p][j] = kept; }
        }
        if (a[k][k] == 0) return 0;
        if (a[k][k] < 0) sign = -sign;
        a[k][k] = 1 / a[k][k];
        for (int i = k + 1; i < STATES; i++) {
            if (a[i][k] == 0) continue;
            double factor = a[i][k] *= a[k][k];
            for (int j = k + 1; j < STATES; j++) a[i][j] -= factor * a[k][j];
        }
    }
    return sign;
}

static INLINED void substitute(double a[SLOTS][SLOTS], const int *pivots, double *b) {
    EACH(i) {
        double sum = b[pivots[i]];
        b[pivots[i]] = b[i];
        for (int j = 0; j < i; j++) sum -= a[i][j] * b[j];
        b[i] = sum;
    }
    for (int i = STATES - 1; i >= 0; i--) {
        double sum = b[i];
        for (int j = STATES - 1; j > i; j--) sum -= a[i][j] * b[j];
        b[i] = sum * a[i][i];
    }
}

/* Try one step of size h into `next`. Returns the error in units of the tolerance; HUGE_VAL if there is no result. */
static double attempt(Stepper *stepper, System *system, const double *nominal, double h, const double *x,
                      const double *f, const double *jacobian, const double *drift, double *next) {
    double a[SLOTS][SLOTS], k1[SLOTS], k2[SLOTS], k3[SLOTS], k4[SLOTS];
    const double rate = 1 / h, end = stepper->reached + h;
    int pivots[SLOTS];

    EACH(i) {
        EACH(j) a[i][j] = -jacobian[i * STATES + j];
        a[i][i] += 2 * rate;
    }
    /* A negative determinant means a mode that grows faster than this step can follow. The method would damp it,
       and leave a panel balanced where the real one tips over. */
    if (factorize(a, pivots) <= 0) return HUGE_VAL;

    EACH(i) k1[i] = f[i] + 0.5 * h * drift[i];
    substitute(a, pivots, k1);
    EACH(i) k2[i] = f[i] + 4 * rate * k1[i] + 1.5 * h * drift[i];
    substitute(a, pivots, k2);

    EACH(i) next[i] = x[i] + 2 * k1[i];
    if (system_rates(system, end, next, k3)) return HUGE_VAL;
    EACH(i) k3[i] += rate * (k1[i] - k2[i]);
    substitute(a, pivots, k3);

    EACH(i) next[i] += k3[i];
    if (system_rates(system, end, next, k4)) return HUGE_VAL;
    EACH(i) k4[i] += rate * (k1[i] - k2[i] - 8.0 / 3.0 * k3[i]);
    substitute(a, pivots, k4);

    double worst = 0;
    EACH(i) {
        next[i] += k4[i];
        double size = fabs(x[i]) > nominal[i] ? fabs(x[i]) : nominal[i];
        double error = isfinite(next[i]) ? fabs(k4[i]) / size : HUGE_VAL;
        if (error > worst) { worst = error; stepper->culprit = i; }
    }
    return worst / stepper->tolerance;
}

/* By how much to scale a step that had this error. The fourth root and the square root bracket the method's cube
   root from the cautious side, and cost far less. */
static double step_factor(double error) {
    if (error > 1) return error < 16 ? 0.8 / sqrt(error) : 0.2;
    return error > 5e-4 ? 0.9 / sqrt(sqrt(error)) : 6.0;
}

/* Advance the states x across an interval of `span` seconds, ending exactly on its end. */
static int stepper_advance(Stepper *stepper, System *system, const double *nominal, double span, double *x) {
    double f[SLOTS], drift[SLOTS], jacobian[SLOTS * SLOTS], next[SLOTS];

    for (stepper->reached = 0; stepper->reached < span;) {
        if (system_linearize(system, stepper->reached, x, f, jacobian, drift)) return STEP_MODEL_FAILED;
        /* A root or a power has an infinite slope at zero. Leave such a slope out; the error estimate still holds. */
        EACH(i) {
            if (!isfinite(f[i])) { stepper->culprit = i; return STEP_NOT_FINITE; }
            if (!isfinite(drift[i])) drift[i] = 0;
            EACH(j) if (!isfinite(jacobian[i * STATES + j])) jacobian[i * STATES + j] = 0;
        }
        for (int rejected = 0;; rejected++) {
            const double left = span - stepper->reached, wanted = stepper->step;
            const int last = left <= 1.05 * wanted;
            const double h = last ? left : left < 2 * wanted ? left / 2 : wanted;
            if (!last && h < 1e-13 + 1e-15 * stepper->reached) return STEP_TOO_SMALL;
            if (--stepper->credit < 0) return STEP_TOO_MANY;
            stepper->steps++;

            const double error = attempt(stepper, system, nominal, h, x, f, jacobian, drift, next);
            const double factor = step_factor(error);
            /* After a rejection the step does not grow. After two, the error is not falling with the step, as
               happens when a friction lets go, and only a much shorter one will do. */
            const double limit = !rejected ? factor : error > 1 ? 0.2 : 1;
            stepper->step = h * (factor < limit ? factor : limit);
            if (error > 1) continue;
            if (factor > 1 && stepper->step < wanted) stepper->step = wanted; /* cut by the interval, not the error */
            EACH(i) x[i] = next[i];
            stepper->reached = last ? span : stepper->reached + h;
            break;
        }
    }
    return STEP_DONE;
}

#endif
