/* Runs an FMI 2 model-exchange FMU without events through a table of inputs, with no Python in the loop.
 *
 * It is compiled for each number of STATES, so that the linear algebra unrolls. native.py mirrors the struct.
 */
#include <stddef.h>

#include "fmi2Functions.h"

typedef struct Run System;
static int system_linearize(System *, double, const double *, double *, double *, double *);
static int system_rates(System *, double, const double *, double *);
#include "rosenbrock.h"

struct Run {
    fmi2Component fmu;
    fmi2SetTimeTYPE *set_time;
    fmi2SetRealTYPE *set_real;
    fmi2GetRealTYPE *get_real;
    fmi2SetContinuousStatesTYPE *set_states;
    fmi2GetDerivativesTYPE *get_rates;
    fmi2CompletedIntegratorStepTYPE *complete_step;
    /* Offered by embedded FMUs; NULL for others, whose slopes are found by differences. */
    fmi2Status (*linearize)(fmi2Component, const fmi2ValueReference *, size_t, const double *input_rates, double *f,
                            double *jacobian, double *drift);

    size_t n_samples, n_inputs, n_outputs;
    const fmi2ValueReference *input_references, *output_references;
    const double *time, *inputs; /* a row a sample */
    double *outputs;             /* likewise */
    double *peaks;               /* each output's greatest magnitude at any step */
    double *states, *nominals;
    double *input_rates, *input_now, *output_now; /* room for one row each */
    size_t sample;                                /* where the current interval starts */
    int wants_event;
    Stepper stepper;
};

static int move_to(System *run, double s, const double *x) {
    const double *row = run->inputs + run->sample * run->n_inputs;
    for (size_t i = 0; i < run->n_inputs; i++) run->input_now[i] = row[i] + s * run->input_rates[i];
    return run->set_time(run->fmu, run->time[run->sample] + s) > fmi2Warning ||
           run->set_real(run->fmu, run->input_references, run->n_inputs, run->input_now) > fmi2Warning ||
           (STATES && run->set_states(run->fmu, x, STATES) > fmi2Warning);
}

static int system_rates(System *run, double s, const double *x, double *f) {
    return move_to(run, s, x) || (STATES && run->get_rates(run->fmu, f, STATES) > fmi2Warning);
}

/* Tell the FMU that the point where it stands is accepted, so that it tests its asserts, and read its outputs. */
static int observe(System *run, int on_sample) {
    fmi2Boolean event = fmi2False, stop = fmi2False;
    double *y = on_sample ? run->outputs + run->sample * run->n_outputs : run->output_now;
    if (run->complete_step(run->fmu, fmi2True, &event, &stop) > fmi2Warning) return 1;
    if ((run->wants_event = event || stop)) return 1;
    if (run->get_real(run->fmu, run->output_references, run->n_outputs, y) > fmi2Warning) return 1;
    for (size_t i = 0; i < run->n_outputs; i++)
        if (fabs(y[i]) > run->peaks[i]) run->peaks[i] = fabs(y[i]);
    return 0;
}

static int differentiate(System *run, double s, const double *x, const double *f, double *jacobian, double *drift) {
    double moved[SLOTS], g[SLOTS];
    EACH(j) moved[j] = x[j];
    EACH(j) {
        /* Small against the nominal value, since a friction law turns within a hundred-thousandth of it. */
        moved[j] += 1e-8 * fabs(x[j]) + 1e-10 * run->nominals[j];
        if (system_rates(run, s, moved, g)) return 1;
        EACH(i) jacobian[i * STATES + j] = (g[i] - f[i]) / (moved[j] - x[j]);
        moved[j] = x[j];
    }
    const double later = 1e-6 * (run->time[run->sample + 1] - run->time[run->sample]);
    if (system_rates(run, s + later, x, g)) return 1;
    EACH(i) drift[i] = (g[i] - f[i]) / later;
    return 0;
}

static int system_linearize(System *run, double s, const double *x, double *f, double *jacobian, double *drift) {
    if (run->linearize)
        return move_to(run, s, x) ||
               run->linearize(run->fmu, run->input_references, run->n_inputs, run->input_rates, f, jacobian, drift) ||
               observe(run, s == 0);
    return system_rates(run, s, x, f) || observe(run, s == 0) || differentiate(run, s, x, f, jacobian, drift);
}

/* Go on to the sample `until`. Returns a STEP_ code; on a failure, `sample` and `stepper` tell where it happened. */
FMI2_Export int advance(System *run, size_t until, double tolerance) {
    if (run->sample == 0) stepper_start(&run->stepper, tolerance);
    const double credit_a_sample = step_allowance(&run->stepper, 400);
    for (; run->sample < until; run->sample++) {
        const double span = run->time[run->sample + 1] - run->time[run->sample];
        const double *row = run->inputs + run->sample * run->n_inputs;
        for (size_t i = 0; i < run->n_inputs; i++) run->input_rates[i] = (row[run->n_inputs + i] - row[i]) / span;
        run->stepper.credit += credit_a_sample;
        const int outcome = stepper_advance(&run->stepper, run, run->nominals, span, run->states);
        if (outcome != STEP_DONE) return outcome;
    }
    double f[SLOTS];
    run->stepper.reached = 0;
    if (until + 1 == run->n_samples && (system_rates(run, 0, run->states, f) || observe(run, 1))) return STEP_MODEL_FAILED;
    return STEP_DONE;
}
