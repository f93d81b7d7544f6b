/* One run of an FMU: what native.py hands over and mirrors, and the calls that put the FMU at a point and read it. */
#include <stddef.h>

#include "fmi2Functions.h"

typedef struct Run System;
static int system_linearize(System *, double, const double *, double *, double *, double *);
static int system_rates(System *, double, const double *, double *);
#include "rosenbrock.h"

/* Outcomes beyond those of rosenbrock.h. */
enum { RUN_ENDED = 10, RUN_UNSETTLED, RUN_CHATTERS, RUN_CROWDED, RUN_MISDECLARED };
enum { REAL, INTEGER, BOOLEAN };

typedef struct {
    double value, slope;    /* at the accepted point, and over the step that led there */
    double before, after;   /* on either side of a crossing that is being located */
    double trial;           /* at the latest trial point */
    double crossed, bursts; /* when it last changed sign, and how often in quick succession */
} Indicator;

struct Run {
    fmi2Component fmu;
    fmi2SetTimeTYPE *set_time;
    fmi2SetRealTYPE *set_real;
    fmi2GetRealTYPE *get_real;
    fmi2SetIntegerTYPE *set_integer;
    fmi2GetIntegerTYPE *get_integer;
    fmi2SetBooleanTYPE *set_boolean;
    fmi2GetBooleanTYPE *get_boolean;
    fmi2SetContinuousStatesTYPE *set_states;
    fmi2GetContinuousStatesTYPE *get_states;
    fmi2GetNominalsOfContinuousStatesTYPE *get_nominals;
    fmi2GetDerivativesTYPE *get_rates;
    fmi2GetEventIndicatorsTYPE *get_indicators;
    fmi2CompletedIntegratorStepTYPE *complete_step;
    fmi2EnterEventModeTYPE *enter_event;
    fmi2NewDiscreteStatesTYPE *update;
    fmi2EnterContinuousTimeModeTYPE *leave_event;
    /* Offered by embedded FMUs, which have no events. NULL for others, whose slopes are found by differences. */
    fmi2Status (*linearize)(fmi2Component, const fmi2ValueReference *, size_t, const double *input_rates, double *f,
                            double *jacobian, double *drift);

    /* The first `n_smooth` inputs are continuous, and the first `n_real` outputs are real numbers. */
    size_t n_samples, n_inputs, n_smooth, n_outputs, n_real, n_indicators, n_groups;
    const fmi2ValueReference *input_references, *output_references;
    const int *input_types, *output_types;
    const double *time, *inputs; /* a row a sample */
    double *outputs;             /* likewise */
    double *peaks;               /* each output's greatest magnitude at any step */
    double *states, *nominals;
    const double *described; /* the nominal values for where the FMU gives 0 or 1 */
    double *input_rates, *input_now, *output_now, *indicators_now; /* room for one row each */
    Indicator *indicators;
    const int *groups;   /* for each state: those of one group share no rate, and are nudged together */
    const int *declared; /* row by row, whether the FMU says that a rate depends on a state */
    double planned;      /* the time of the next time event */

    size_t sample;  /* where the current interval starts */
    double reached; /* s from there to the accepted point */
    size_t events;
    size_t culprit; /* the indicator that chatters */
    Stepper stepper;

    /* native.py sees none of the rest. */
    double stop, stop_time; /* the next sample or time event: how far into the interval, and its exact time */
    double last_step;       /* its length; 0 after an event */
    double last_event;      /* the time of the last state event */
    int unchecked;          /* Jacobians since the declared sparsity was last checked */
    int is_linearized;
    double rates[SLOTS], drift[SLOTS], jacobian[SLOTS * SLOTS]; /* at the accepted point */
};

#define FAILS(function, ...) (run->function(run->fmu, ##__VA_ARGS__) > fmi2Warning)

static int put(System *run, double time, const double *inputs, const double *x) {
    return FAILS(set_time, time) || FAILS(set_real, run->input_references, run->n_smooth, inputs) ||
           (STATES && FAILS(set_states, x, STATES));
}

/* Put the FMU at `s` seconds into the interval. The stop, a sample or a time event, is met without rounding. */
static int move_to(System *run, double s, const double *x) {
    const double *row = run->inputs + run->sample * run->n_inputs;
    if (s == run->stop && run->stop_time == run->time[run->sample + 1])
        return put(run, run->stop_time, row + run->n_inputs, x);
    for (size_t i = 0; i < run->n_smooth; i++) run->input_now[i] = row[i] + s * run->input_rates[i];
    return put(run, s == run->stop ? run->stop_time : run->time[run->sample] + s, run->input_now, x);
}

static int read_rates(System *run, double *f) { return STATES && FAILS(get_rates, f, STATES); }

static int read_outputs(System *run, double *y) {
    if (FAILS(get_real, run->output_references, run->n_real, y)) return 1;
    for (size_t i = run->n_real; i < run->n_outputs; i++) {
        const fmi2ValueReference *at = run->output_references + i;
        int whole;
        if (run->output_types[i] == INTEGER ? FAILS(get_integer, at, 1, &whole) : FAILS(get_boolean, at, 1, &whole))
            return 1;
        y[i] = run->output_types[i] == INTEGER ? whole : whole != 0;
    }
    for (size_t i = 0; i < run->n_outputs; i++)
        if (fabs(y[i]) > run->peaks[i]) run->peaks[i] = fabs(y[i]);
    return 0;
}
