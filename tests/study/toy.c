/* An FMU with known answers, which fails in a chosen way on request. toy.py describes it. */
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "fmi2FunctionTypes.h"

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif
#define IDLE(name) EXPORT fmi2Status fmi2##name(void) { return fmi2OK; }

enum { X1, X2, X3, WARN_ABOVE, WORK, FAULT, TEETH, DNI, ISHIGAMI, BOWL, SIZE, HEAT, COUNT };
enum { NONE, ASSERT, HANG, SEGFAULT, EXIT, PRINT };
typedef struct { double v[COUNT]; char name[64]; fmi2CallbackLogger log; } Toy;

EXPORT Toy *fmi2Instantiate(const char *name, int kind, const char *guid, const char *resources,
                            const fmi2CallbackFunctions *callbacks) {
    Toy *toy = calloc(1, sizeof *toy);
    strncpy(toy->name, name, sizeof toy->name - 1);
    toy->log = callbacks->logger;
    toy->v[WARN_ABOVE] = 4;
    return toy;
}

EXPORT void fmi2FreeInstance(Toy *toy) { free(toy); }

EXPORT fmi2Status fmi2SetReal(Toy *toy, const unsigned *references, size_t count, const double *values) {
    for (size_t i = 0; i < count; i++) toy->v[references[i]] = values[i];
    return fmi2OK;
}

EXPORT fmi2Status fmi2SetInteger(Toy *toy, const unsigned *references, size_t count, const int *values) {
    for (size_t i = 0; i < count; i++) toy->v[references[i]] = values[i];
    return fmi2OK;
}

EXPORT fmi2Status fmi2GetReal(Toy *toy, const unsigned *references, size_t count, double *values) {
    double *v = toy->v;
    v[ISHIGAMI] = sin(v[X1]) + 7 * pow(sin(v[X2]), 2) + 0.1 * pow(v[X3], 4) * sin(v[X1]);
    v[BOWL] = pow(v[X1] - 1, 2) + pow(v[X2] - 2, 2) + pow(v[TEETH], 2);
    v[SIZE] = v[X1] + v[X2];
    v[HEAT] = (1 + v[X1]) * v[DNI];
    for (size_t i = 0; i < count; i++) values[i] = v[references[i]];
    return fmi2OK;
}

EXPORT fmi2Status fmi2ExitInitializationMode(Toy *toy) {
    const int fault = (int)toy->v[FAULT];
    const clock_t start = clock();
    while (clock() - start < toy->v[WORK] * CLOCKS_PER_SEC || fault == HANG) continue;
    if (fault == SEGFAULT) raise(SIGSEGV);
    if (fault == EXIT) exit(7);
    if (fault == PRINT) puts("Noise on the standard output"), fflush(stdout);
    if (toy->v[X1] > toy->v[WARN_ABOVE]) toy->log(NULL, toy->name, fmi2Warning, "", "The toy yields.");
    if (fault == ASSERT) toy->log(NULL, toy->name, fmi2Error, "", "The toy broke <here> & \x01now.");
    return fault == ASSERT ? fmi2Error : fmi2OK;
}

IDLE(GetTypesPlatform) IDLE(GetVersion) IDLE(SetDebugLogging) IDLE(SetupExperiment) IDLE(EnterInitializationMode)
IDLE(Terminate) IDLE(Reset) IDLE(GetInteger) IDLE(GetBoolean) IDLE(GetString) IDLE(SetBoolean) IDLE(SetString)
IDLE(GetFMUstate) IDLE(SetFMUstate) IDLE(FreeFMUstate) IDLE(SerializedFMUstateSize) IDLE(SerializeFMUstate)
IDLE(DeSerializeFMUstate) IDLE(GetDirectionalDerivative) IDLE(EnterEventMode) IDLE(NewDiscreteStates)
IDLE(EnterContinuousTimeMode) IDLE(CompletedIntegratorStep) IDLE(SetTime) IDLE(SetContinuousStates)
IDLE(GetDerivatives) IDLE(GetEventIndicators) IDLE(GetContinuousStates) IDLE(GetNominalsOfContinuousStates)
