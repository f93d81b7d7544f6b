/* The FMI 2.0 functions, for model exchange and co-simulation, around a generated model.
 *
 * All that an instance knows is in its own struct, so any number can run at once. The model has no events.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* So that several FMUs' sources link into one program. For a shared library, define FMI2_OVERRIDE_FUNCTION_PREFIX. */
#define FMI2_FUNCTION_PREFIX MODEL_IDENTIFIER_
#include "fmi2Functions.h"
#define trackersimLinearize fmi2FullName(trackersimLinearize)
#define trackersimHandOver fmi2FullName(trackersimHandOver)

/* Marks the functions that seldom run. Optimising them would take a third of the build. */
#if defined(__clang__)
#define SELDOM __attribute__((optnone))
#elif defined(__GNUC__)
#define SELDOM __attribute__((optimize("O0")))
#else
#define SELDOM
#endif

#include "model.h"

enum { CHECKS = START_CHECKS + RUN_CHECKS };

typedef struct Instance System;
static int system_linearize(System *, double, const double *, double *, double *, double *);
static int system_rates(System *, double, const double *, double *);
#include "rosenbrock.h"

enum { KNOWS_NOTHING, KNOWS_OUTPUTS, KNOWS_EVERYTHING };

enum { LOG_WARNINGS, LOG_ERRORS, CATEGORIES };
static const char *const CATEGORY_NAMES[CATEGORIES] = {"logStatusWarning", "logStatusError"};

/* The part of an instance that fmi2GetFMUstate saves. */
typedef struct {
    double time, values[VARIABLES + 1], constants[CONSTANTS + 1], nominals[SLOTS];
    double conditions[CHECKS + 1], figures[FIGURES + 1];
    double input_rates[INPUTS + 1], step_inputs[INPUTS + 1], step_time;
    double stop_time; /* infinite unless fmi2SetupExperiment defines it */
    char warned[CHECKS + 1];
    int running;   /* initialisation is over */
    int started;   /* the constants and first states agree with the parameters */
    int knowledge; /* which results agree with the time, states and inputs */
    Stepper stepper;
} Memory;

struct Instance {
    Memory m;
    fmi2CallbackLogger logger;
    fmi2ComponentEnvironment environment;
    char name[128];
    char logs[CATEGORIES]; /* which categories are enabled */
};

static fmi2Status report(System *c, fmi2Status status, const char *message) {
    const int category = status == fmi2Warning ? LOG_WARNINGS : LOG_ERRORS;
    if (!c->logger || !c->logs[category]) return status;
    /* The text itself is the format, since some importers cannot take further arguments. FMI doubles a plain #. */
    char format[2048];
    size_t length = 0;
    for (const char *p = message; *p && length + 2 < sizeof format; p++) {
        if (*p == '%' || *p == '#') format[length++] = *p;
        format[length++] = *p;
    }
    format[length] = 0;
    c->logger(c->environment, c->name, status, CATEGORY_NAMES[category], format);
    return status;
}

/* Evaluating the model */

typedef void ModelFunction(const double *const *, double *const *);

static void evaluate(ModelFunction *function, Memory *m, const double *constants, const double *seed, double **results) {
    const double *arguments[] = {&m->time, m->values + AT_STATES, m->values + AT_INPUTS, constants, seed};
    function(arguments, results);
}

static void start(Memory *m) {
    if (m->started) return;
    double states[SLOTS];
    const double *parameters = m->values + AT_PARAMETERS;
    double *results[] = {states, m->constants, m->values + AT_CALCULATED, m->nominals, m->conditions, m->figures};
    evaluate(model_start, m, parameters, NULL, results);
    EACH(i) m->values[AT_STATES + i] = states[i];
    if (START_READS_STATES) evaluate(model_start, m, parameters, NULL, results); /* again, for the initial asserts */
    m->started = 1;
    m->knowledge = KNOWS_NOTHING;
}

static void know(Memory *m, int knowledge) {
    start(m);
    if (m->knowledge >= knowledge) return;
    double *v = m->values;
    evaluate(model_everything, m, m->constants, NULL,
             (double *[]){v + AT_RATES, v + AT_OUTPUTS, m->conditions + START_CHECKS, v + AT_OTHERS,
                          m->figures + START_FIGURES});
    m->knowledge = KNOWS_EVERYTHING;
}

/* An assert's message. The byte 1 stands for the next figure, counted across all the messages. */
static void compose(Memory *m, int check, char *text, size_t size) {
    int figure = 0;
    size_t length = 0;
    know(m, KNOWS_EVERYTHING);
    for (int i = 0; i < check; i++)
        for (const char *p = MESSAGES[i]; *p; p++) figure += *p == 1;
    for (const char *p = MESSAGES[check]; *p && length + 32 < size; p++)
        if (*p == 1) length += (size_t)snprintf(text + length, 32, "%.6g", m->figures[figure++]);
        else text[length++] = *p;
    text[length] = 0;
}

/* Test the asserts from `first` on. A warning is logged once. */
static fmi2Status check(System *c, int first) {
    know(&c->m, KNOWS_OUTPUTS);
    for (int i = first; i < CHECKS; i++) {
        if (c->m.conditions[i] || c->m.warned[i]) continue;
        char text[1024];
        compose(&c->m, i, text, sizeof text);
        if (FATAL[i]) return report(c, fmi2Error, text);
        report(c, fmi2Warning, text);
        c->m.warned[i] = 1;
    }
    return fmi2OK;
}

/* The rates, df/dx row by row, and df/dt for the given rates of all inputs, all exact and from one evaluation. */
static void linearize(Memory *m, const double *input_rates, double *rates, double *jacobian, double *drift) {
    double *v = m->values;
    evaluate(model_linearize, m, m->constants, input_rates,
             (double *[]){v + AT_RATES, v + AT_OUTPUTS, m->conditions + START_CHECKS, jacobian, drift, v + AT_OTHERS});
    EACH(i) rates[i] = v[AT_RATES + i];
    m->knowledge = KNOWS_OUTPUTS;
}

/* Beyond FMI: `linearize` for trackersim's stepper, with the rates of whichever inputs it feeds. */
FMI2_Export fmi2Status trackersimLinearize(fmi2Component c, const fmi2ValueReference at[], size_t n, const double fed[],
                                           double *rates, double *jacobian, double *drift) {
    double input_rates[INPUTS + 1] = {0};
    for (size_t i = 0; i < n; i++) {
        if (at[i] < AT_INPUTS || at[i] >= AT_PARAMETERS) return report(c, fmi2Error, "Only an input has a rate to give.");
        input_rates[at[i] - AT_INPUTS] = fed[i];
    }
    linearize(&((System *)c)->m, input_rates, rates, jacobian, drift);
    return fmi2OK;
}

/* Beyond FMI: an initialised instance's values, constants and nominals, for trackersim's vector engine to go on from. */
FMI2_Export void trackersimHandOver(fmi2Component c, const double *parts[3]) {
    Memory *m = &((System *)c)->m;
    parts[0] = m->values, parts[1] = m->constants, parts[2] = m->nominals;
}

/* The life of an instance */

const char *fmi2GetTypesPlatform(void) { return fmi2TypesPlatform; }
const char *fmi2GetVersion(void) { return fmi2Version; }

/* Switch the named categories on or off, or all of them if none is named. */
fmi2Status fmi2SetDebugLogging(fmi2Component c, fmi2Boolean on, size_t n, const fmi2String categories[]) {
    System *system = c;
    if (n == 0) memset(system->logs, on != fmi2False, CATEGORIES);
    for (size_t i = 0; i < n; i++) {
        int category = 0;
        while (category < CATEGORIES && strcmp(categories[i], CATEGORY_NAMES[category])) category++;
        if (category == CATEGORIES) return report(c, fmi2Error, "The model description lists no such log category.");
        system->logs[category] = on != fmi2False;
    }
    return fmi2OK;
}

fmi2Status fmi2Reset(fmi2Component c) {
    Memory *m = &((System *)c)->m;
    memset(m, 0, sizeof *m);
    memcpy(m->values + AT_INPUTS, DEFAULTS, (INPUTS + PARAMETERS) * sizeof(double));
    m->stop_time = INFINITY;
    stepper_start(&m->stepper, 1e-6);
    return fmi2OK;
}

fmi2Component fmi2Instantiate(fmi2String name, fmi2Type type, fmi2String guid, fmi2String resources,
                              const fmi2CallbackFunctions *functions, fmi2Boolean visible, fmi2Boolean logging) {
    System *c = calloc(1, sizeof *c);
    if (!c) return NULL;
    snprintf(c->name, sizeof c->name, "%s", name ? name : "");
    c->logger = functions ? functions->logger : NULL;
    c->environment = functions ? functions->componentEnvironment : NULL;
    memset(c->logs, logging != fmi2False, CATEGORIES);
    if (!guid || strcmp(guid, GUID)) {
        c->logs[LOG_ERRORS] = 1; /* the standard promises a reason whenever no instance is returned */
        report(c, fmi2Error, "The model description belongs to another binary.");
        free(c);
        return NULL;
    }
    fmi2Reset(c);
    return c;
}

void fmi2FreeInstance(fmi2Component c) { free(c); }

fmi2Status fmi2SetupExperiment(fmi2Component c, fmi2Boolean has_tolerance, fmi2Real tolerance, fmi2Real start_time,
                               fmi2Boolean has_stop, fmi2Real stop_time) {
    Memory *m = &((System *)c)->m;
    if (has_tolerance && tolerance > 0) stepper_start(&m->stepper, tolerance);
    m->time = start_time;
    m->stop_time = has_stop ? stop_time : INFINITY;
    m->started = 0;
    return fmi2OK;
}

fmi2Status fmi2EnterInitializationMode(fmi2Component c) { return fmi2OK; }

fmi2Status fmi2ExitInitializationMode(fmi2Component c) {
    ((System *)c)->m.running = 1;
    return check(c, 0);
}

fmi2Status fmi2Terminate(fmi2Component c) { return fmi2OK; }

/* Getting and setting */

static fmi2Status get(System *c, fmi2ValueReference at, double *value) {
    if (at >= VARIABLES) return report(c, fmi2Error, "No variable has that value reference.");
    const int derived = at >= AT_OUTPUTS || (at >= AT_RATES && at < AT_INPUTS);
    know(&c->m, at >= AT_OTHERS ? KNOWS_EVERYTHING : derived ? KNOWS_OUTPUTS : KNOWS_NOTHING);
    *value = c->m.values[at];
    return fmi2OK;
}

static fmi2Status set(System *c, fmi2ValueReference at, double value) {
    const int is_input = at >= AT_INPUTS && at < AT_PARAMETERS, is_parameter = at >= AT_PARAMETERS && at < AT_CALCULATED;
    if (!is_input && !(c->m.running ? at < AT_RATES : is_parameter))
        return report(c, fmi2Error, "Only inputs can be set, parameters before the run starts, and states after.");
    c->m.values[at] = value;
    c->m.started &= c->m.running;
    c->m.knowledge = KNOWS_NOTHING;
    return fmi2OK;
}

#define ACCESSORS(Kind)                                                                                              \
    fmi2Status fmi2Get##Kind(fmi2Component c, const fmi2ValueReference at[], size_t n, fmi2##Kind values[]) {        \
        double value;                                                                                                \
        for (size_t i = 0; i < n; i++) {                                                                             \
            if (get(c, at[i], &value) != fmi2OK) return fmi2Error;                                                   \
            values[i] = (fmi2##Kind)value;                                                                           \
        }                                                                                                            \
        return fmi2OK;                                                                                               \
    }                                                                                                                \
    fmi2Status fmi2Set##Kind(fmi2Component c, const fmi2ValueReference at[], size_t n, const fmi2##Kind values[]) {  \
        for (size_t i = 0; i < n; i++)                                                                               \
            if (set(c, at[i], values[i]) != fmi2OK) return fmi2Error;                                                \
        return fmi2OK;                                                                                               \
    }
ACCESSORS(Real)
ACCESSORS(Integer)
ACCESSORS(Boolean)

fmi2Status fmi2GetFMUstate(fmi2Component c, fmi2FMUstate *state) {
    if (!*state && !(*state = malloc(sizeof(Memory)))) return report(c, fmi2Error, "Out of memory.");
    *(Memory *)*state = ((System *)c)->m;
    return fmi2OK;
}

fmi2Status fmi2SetFMUstate(fmi2Component c, fmi2FMUstate state) {
    ((System *)c)->m = *(Memory *)state;
    return fmi2OK;
}

fmi2Status fmi2FreeFMUstate(fmi2Component c, fmi2FMUstate *state) {
    if (!state) return fmi2OK;
    free(*state);
    *state = NULL;
    return fmi2OK;
}

/* Add to `sums` the first `count` variables' response to a change of one that the start follows from, by differences. */
static void add_start_response(const Memory *m, fmi2ValueReference at, double change, int count, double *sums) {
    const double size = fabs(m->values[at]), nudge = 1e-5 * (at >= AT_PARAMETERS && size > 0 ? size : 1 + size);
    Memory above = *m, below = *m;
    above.values[at] += nudge;
    below.values[at] -= nudge;
    above.started = below.started = 0;
    know(&above, KNOWS_OUTPUTS);
    know(&below, KNOWS_OUTPUTS);
    for (int i = 0; i < count; i++) sums[i] += change * (above.values[i] - below.values[i]) / (2 * nudge);
}

/* During initialisation the states follow the inputs, and everything follows the parameters. */
fmi2Status fmi2GetDirectionalDerivative(fmi2Component c, const fmi2ValueReference unknowns[], size_t n_unknowns,
                                        const fmi2ValueReference knowns[], size_t n_knowns, const fmi2Real changes[],
                                        fmi2Real results[]) {
    const char *refusal = "Directional derivatives are of states, rates, outputs and calculated parameters, "
                          "by states and inputs, and during initialisation by parameters.";
    Memory *m = &((System *)c)->m;
    double seed[STATES + INPUTS + 1] = {0}, response[VARIABLES + 1] = {0}, by_parameters[VARIABLES + 1] = {0};
    for (size_t i = 0; i < n_knowns; i++) {
        const fmi2ValueReference at = knowns[i];
        if (at >= (m->running ? AT_PARAMETERS : AT_CALCULATED) || (at >= AT_RATES && at < AT_INPUTS))
            return report(c, fmi2Error, refusal);
        if (changes[i] == 0) continue;
        if (at >= AT_PARAMETERS) add_start_response(m, at, changes[i], AT_OTHERS, by_parameters);
        else seed[at < AT_RATES ? at : at - RATES] += changes[i];
        if (!m->running && at >= AT_INPUTS && at < AT_PARAMETERS) add_start_response(m, at, changes[i], STATES, seed);
    }
    start(m);
    evaluate(model_direction, m, m->constants, seed, (double *[]){response + AT_RATES, response + AT_OUTPUTS});
    EACH(i) response[AT_STATES + i] = seed[i];
    for (size_t i = 0; i < n_unknowns; i++) {
        const fmi2ValueReference at = unknowns[i];
        if (at >= AT_OTHERS || (at >= AT_INPUTS && at < AT_CALCULATED)) return report(c, fmi2Error, refusal);
        results[i] = response[at] + by_parameters[at];
    }
    return fmi2OK;
}

/* Model exchange */

fmi2Status fmi2EnterEventMode(fmi2Component c) { return fmi2OK; }
fmi2Status fmi2EnterContinuousTimeMode(fmi2Component c) { return fmi2OK; }
fmi2Status fmi2GetEventIndicators(fmi2Component c, fmi2Real indicators[], size_t n) { return fmi2OK; }

fmi2Status fmi2NewDiscreteStates(fmi2Component c, fmi2EventInfo *info) {
    memset(info, 0, sizeof *info);
    return fmi2OK;
}

fmi2Status fmi2CompletedIntegratorStep(fmi2Component c, fmi2Boolean no_rollback, fmi2Boolean *event, fmi2Boolean *stop) {
    *event = *stop = fmi2False;
    return check(c, START_CHECKS);
}

fmi2Status fmi2SetTime(fmi2Component c, fmi2Real time) {
    ((System *)c)->m.time = time;
    ((System *)c)->m.knowledge = KNOWS_NOTHING;
    return fmi2OK;
}

fmi2Status fmi2SetContinuousStates(fmi2Component c, const fmi2Real x[], size_t n) {
    Memory *m = &((System *)c)->m;
    EACH(i) m->values[AT_STATES + i] = x[i];
    m->knowledge = KNOWS_NOTHING;
    return fmi2OK;
}

fmi2Status fmi2GetDerivatives(fmi2Component c, fmi2Real rates[], size_t n) {
    Memory *m = &((System *)c)->m;
    start(m);
    double drives[DRIVES + 1];
    evaluate(model_drives, m, m->constants, NULL, (double *[]){drives});
    evaluate(model_driven_rates, m, m->constants, drives, (double *[]){rates});
    return fmi2OK;
}

fmi2Status fmi2GetContinuousStates(fmi2Component c, fmi2Real x[], size_t n) {
    start(&((System *)c)->m);
    EACH(i) x[i] = ((System *)c)->m.values[AT_STATES + i];
    return fmi2OK;
}

fmi2Status fmi2GetNominalsOfContinuousStates(fmi2Component c, fmi2Real nominals[], size_t n) {
    start(&((System *)c)->m);
    EACH(i) nominals[i] = ((System *)c)->m.nominals[i];
    return fmi2OK;
}

/* Co-simulation */

static void move_to(System *c, double s, const double *x) {
    Memory *m = &c->m;
    m->time = m->step_time + s;
    for (int i = 0; i < INPUTS; i++) m->values[AT_INPUTS + i] = m->step_inputs[i] + s * m->input_rates[i];
    fmi2SetContinuousStates(c, x, STATES);
}

static int system_linearize(System *c, double s, const double *x, double *f, double *jacobian, double *drift) {
    move_to(c, s, x);
    linearize(&c->m, c->m.input_rates, f, jacobian, drift);
    return check(c, START_CHECKS) != fmi2OK;
}

static int system_rates(System *c, double s, const double *x, double *f) {
    move_to(c, s, x);
    return fmi2GetDerivatives(c, f, STATES) != fmi2OK;
}

fmi2Status fmi2SetRealInputDerivatives(fmi2Component c, const fmi2ValueReference at[], size_t n,
                                       const fmi2Integer orders[], const fmi2Real rates[]) {
    for (size_t i = 0; i < n; i++) {
        if (at[i] < AT_INPUTS || at[i] >= AT_PARAMETERS || orders[i] != 1)
            return report(c, fmi2Error, "Only the first derivative of an input can be set.");
        ((System *)c)->m.input_rates[at[i] - AT_INPUTS] = rates[i];
    }
    return fmi2OK;
}

fmi2Status fmi2DoStep(fmi2Component c, fmi2Real time, fmi2Real span, fmi2Boolean no_rollback) {
    Memory *m = &((System *)c)->m;
    double x[SLOTS];
    if (!(span >= 0)) return report(c, fmi2Error, "A step cannot go back in time.");
    const double rounding = 1e-9 * (fabs(time) + span); /* an importer's time is a sum of many steps */
    if (time + span > m->stop_time + rounding) return report(c, fmi2Error, "A step cannot go past the stop time.");
    fmi2GetContinuousStates(c, x, STATES);
    m->step_time = time;
    memcpy(m->step_inputs, m->values + AT_INPUTS, INPUTS * sizeof(double));
    m->stepper.credit = step_allowance(&m->stepper, 2e6 + span);

    const int outcome = stepper_advance(&m->stepper, c, m->nominals, span, x);
    move_to(c, m->stepper.reached, x);
    memset(m->input_rates, 0, sizeof m->input_rates); /* they hold for one step */
    if (outcome == STEP_DONE) return check(c, START_CHECKS);
    if (outcome == STEP_MODEL_FAILED) return fmi2Error;
    char text[512];
    snprintf(text, sizeof text, "At %.9g s the rate of %.300s %s.", m->time, STATE_NAMES[m->stepper.culprit],
             outcome == STEP_NOT_FINITE ? "is not a finite number" : "changes too fast for the solver to follow");
    return report(c, fmi2Error, text);
}

/* What the standard requires to exist, and the model description does not offer */

#define NOT_OFFERED(function, ...) \
    fmi2Status function(fmi2Component c, __VA_ARGS__) { return report(c, fmi2Error, #function " is not supported."); }
NOT_OFFERED(fmi2SerializedFMUstateSize, fmi2FMUstate state, size_t *size)
NOT_OFFERED(fmi2SerializeFMUstate, fmi2FMUstate state, fmi2Byte bytes[], size_t size)
NOT_OFFERED(fmi2DeSerializeFMUstate, const fmi2Byte bytes[], size_t size, fmi2FMUstate *state)
NOT_OFFERED(fmi2GetRealOutputDerivatives, const fmi2ValueReference at[], size_t n, const fmi2Integer orders[], fmi2Real v[])

fmi2Status fmi2GetString(fmi2Component c, const fmi2ValueReference at[], size_t n, fmi2String v[]) { return n ? fmi2Error : fmi2OK; }
fmi2Status fmi2SetString(fmi2Component c, const fmi2ValueReference at[], size_t n, const fmi2String v[]) { return n ? fmi2Error : fmi2OK; }
fmi2Status fmi2CancelStep(fmi2Component c) { return fmi2Error; }
fmi2Status fmi2GetStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Status *value) { return fmi2Discard; }
fmi2Status fmi2GetIntegerStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Integer *value) { return fmi2Discard; }
fmi2Status fmi2GetStringStatus(fmi2Component c, const fmi2StatusKind kind, fmi2String *value) { return fmi2Discard; }

fmi2Status fmi2GetRealStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Real *value) {
    *value = ((System *)c)->m.time;
    return kind == fmi2LastSuccessfulTime ? fmi2OK : fmi2Discard;
}

fmi2Status fmi2GetBooleanStatus(fmi2Component c, const fmi2StatusKind kind, fmi2Boolean *value) {
    *value = fmi2False;
    return kind == fmi2Terminated ? fmi2OK : fmi2Discard;
}
