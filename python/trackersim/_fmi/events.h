/* Stepping an FMU that may have events (FMI 2.0, section 3.2), one step of the method at a time.
 *
 * Steps end exactly on samples and time events. A step across which an indicator changes sign is taken again, shorter,
 * until it ends just past the crossing: an interpolated point would be far off for a stiff state.
 */

#define EACH_INDICATOR(z) for (Indicator *z = run->indicators; z < run->indicators + run->n_indicators; z++)

enum { MAX_EVENTS = 100000, MAX_UPDATES = 1000, MAX_BURST = 12, STEPS_AN_EVENT = 40 };
static const double BURST_GAP = 1e-4; /* s: crossings closer than this are in quick succession */

static int differ(double a, double b) { return (a > 0) != (b > 0); }

/* Where in the interval a step of `h` ends. */
static double end_of(const System *run, double h) {
    return h == run->stop - run->reached ? run->stop : run->reached + h;
}

/* Read the rates and the indicators where the FMU stands. Returns -1 on failure, else whether any has changed sign. */
static int look(System *run, double *f) {
    int crossed = 0;
    if (read_rates(run, f) || (run->n_indicators && FAILS(get_indicators, run->indicators_now, run->n_indicators)))
        return -1;
    EACH_INDICATOR(z) {
        z->trial = run->indicators_now[z - run->indicators];
        crossed |= differ(z->value, z->trial);
    }
    return crossed;
}

/* Start from where the FMU stands, as if nothing came before. */
static int start_afresh(System *run) {
    if (look(run, run->rates) < 0) return STEP_MODEL_FAILED;
    EACH_INDICATOR(z) z->value = z->trial;
    run->last_step = run->unchecked = 0;
    return STEP_DONE;
}

/* One step of at most `span` from the accepted point into x. Its length is then `stepper->reached`. */
static int one_step(System *run, Stepper *stepper, double span, double *x) {
    EACH(i) x[i] = run->states[i];
    run->is_linearized = 1;
    const int outcome = stepper_advance(stepper, run, run->nominals, span, x);
    return outcome == STEP_MODEL_FAILED ? STEP_DONE : outcome; /* which is how `recall` ends it */
}

/* The slopes for the first step that the method asks for, and a refusal for the second. */
static int recall(System *run, double *f, double *jacobian, double *drift) {
    if (!run->is_linearized) return 1;
    EACH(i) {
        f[i] = run->rates[i], drift[i] = run->drift[i];
        EACH(j) jacobian[i * STATES + j] = run->jacobian[i * STATES + j];
    }
    return run->is_linearized = 0;
}

/* Shorten the step `h`, which ends at x, to just past its first crossing. Returns 0 if a shorter step has no result.
 *
 * Secants alternate with halving, since OpenModelica's indicators are only ever 1 or -1.
 */
static double locate(System *run, double h, double *x) {
    const double width = 1e-4 * run->stepper.tolerance * h;
    double low = 0, y[SLOTS], f[SLOTS];
    EACH_INDICATOR(z) z->before = z->value, z->after = z->trial;
    for (int turn = 0; h - low > fmax(width, 1e-15 * h); turn++) {
        double share = turn % 2 ? 0.5 : 1;
        if (turn % 2 == 0) EACH_INDICATOR(z) {
            if (differ(z->before, z->after)) share = fmin(share, z->before / (z->before - z->after));
        }
        const double guess = fmin(fmax(low + share * (h - low), low + width / 2), h - width / 2);
        Stepper probe = run->stepper;
        probe.step = guess, probe.tolerance = 1e30, probe.credit = 1; /* shorter than a step that was accepted */
        if (one_step(run, &probe, guess, y) || move_to(run, end_of(run, guess), y)) return 0;
        const int crossed = look(run, f);
        if (crossed < 0) return 0;
        EACH_INDICATOR(z) *(crossed ? &z->after : &z->before) = z->trial;
        *(crossed ? &h : &low) = guess;
        if (crossed) EACH(i) x[i] = y[i];
    }
    return h;
}

/* An indicator can cross and return within a step that suits the states. Judge each by the parabola through its last
   three values: keep the next step short where it bends, and return where in this step it dips toward zero, or 0. */
static double hidden_crossing(System *run, double h) {
    const double least = (run->time[run->sample + 1] - run->time[run->sample]) / 100;
    double first = 0;
    if (run->last_step > 0) EACH_INDICATOR(z) {
        const double slope = (z->trial - z->value) / h, bend = (slope - z->slope) / (h + run->last_step);
        if (bend == 0) continue;
        const double room = fmax(fabs(z->value), fabs(z->trial)), turn = (h - slope / bend) / 2;
        const double safe = fmin(2 * fmax(h, run->last_step), sqrt(0.1 * room / fabs(bend)));
        run->stepper.step = fmin(run->stepper.step, fmax(least, safe));
        const double depth = z->value - bend * turn * turn, near = fmin(fabs(z->value), fabs(z->trial)) / 2;
        const int dips = turn > 0.01 * h && turn < 0.99 * h && (differ(z->value, depth) || fabs(depth) < near);
        if (dips && (first == 0 || turn < first)) first = turn;
    }
    return first;
}

/* Take the next step into x, and leave the FMU there. Its length goes to `h`. */
static int step_to_event(System *run, double *h, double *x, int *crossed) {
    double f[SLOTS];
    int outcome = differentiate(run);
    for (int tries = 0; !outcome; tries++) {
        if ((outcome = one_step(run, &run->stepper, run->stop - run->reached, x))) break;
        *h = run->stepper.reached;
        if (move_to(run, end_of(run, *h), x) || (*crossed = look(run, f)) < 0) return STEP_MODEL_FAILED;
        const double dip = hidden_crossing(run, *h), whole = *h;
        if (dip > 0 && tries == 0) {
            run->stepper.step = dip;
        } else if (*crossed && (*h = locate(run, whole, x)) == 0) {
            run->stepper.step = whole / 4;
        } else {
            if (*crossed && (move_to(run, end_of(run, *h), x) || look(run, f) < 0)) return STEP_MODEL_FAILED;
            EACH(i) run->rates[i] = f[i];
            break;
        }
    }
    return outcome;
}

/* Let the FMU settle an event where it stands. With `inputs`, its discrete inputs take their values from that row. */
static int handle_event(System *run, const double *inputs) {
    fmi2EventInfo info = {.newDiscreteStatesNeeded = fmi2True};
    run->events++;
    run->stepper.credit += step_allowance(&run->stepper, STEPS_AN_EVENT);
    if (FAILS(enter_event)) return STEP_MODEL_FAILED;
    for (size_t i = run->n_smooth; inputs && i < run->n_inputs; i++) {
        const fmi2ValueReference *at = run->input_references + i;
        const int type = run->input_types[i], whole = type == INTEGER ? (int)lrint(inputs[i]) : inputs[i] != 0;
        if (type == REAL      ? FAILS(set_real, at, 1, inputs + i)
            : type == INTEGER ? FAILS(set_integer, at, 1, &whole)
                              : FAILS(set_boolean, at, 1, &whole))
            return STEP_MODEL_FAILED;
    }
    for (int updates = 0; info.newDiscreteStatesNeeded; updates++) {
        if (updates == MAX_UPDATES) return RUN_UNSETTLED;
        if (FAILS(update, &info)) return STEP_MODEL_FAILED;
        if (info.terminateSimulation) return RUN_ENDED;
    }
    run->planned = info.nextEventTimeDefined ? info.nextEventTime : HUGE_VAL;
    if (FAILS(leave_event) || (STATES && FAILS(get_states, run->states, STATES)) ||
        (STATES && FAILS(get_nominals, run->nominals, STATES)))
        return STEP_MODEL_FAILED;
    EACH(i) run->nominals[i] = run->nominals[i] == 0 || run->nominals[i] == 1 ? run->described[i] : fabs(run->nominals[i]);
    return start_afresh(run) || read_outputs(run, run->output_now) ? STEP_MODEL_FAILED : STEP_DONE;
}

/* Count the crossings of a state event at `now`, and go on with a step too short to jump over the next one. */
static int note_crossings(System *run, double now) {
    EACH_INDICATOR(z) {
        if (!differ(z->value, z->trial)) continue;
        z->bursts = now - z->crossed < BURST_GAP ? z->bursts + 1 : 1;
        z->crossed = now;
        run->culprit = z - run->indicators;
        if (z->bursts >= MAX_BURST) return RUN_CHATTERS;
    }
    run->stepper.step = fmin(run->stepper.step, fmin(1e-2, fmax(1e-12, 1e-3 * (now - run->last_event))));
    run->last_event = now;
    return STEP_DONE;
}

/* Take a step, have the FMU accept it, and handle the event that it ends on, if any. */
static int step_and_accept(System *run) {
    double h = 0, x[SLOTS];
    int crossed = 0, outcome = step_to_event(run, &h, x, &crossed);
    if (outcome) return outcome;
    run->reached = end_of(run, h);
    EACH(i) run->states[i] = x[i];
    if (crossed && (outcome = note_crossings(run, run->time[run->sample] + run->reached))) return outcome;
    EACH_INDICATOR(z) z->slope = (z->trial - z->value) / h, z->value = z->trial;
    run->last_step = h;

    fmi2Boolean asked = fmi2False, ended = fmi2False;
    if (FAILS(complete_step, fmi2True, &asked, &ended)) return STEP_MODEL_FAILED;
    if (ended) return RUN_ENDED;
    if (read_outputs(run, run->output_now)) return STEP_MODEL_FAILED;
    const int is_due = run->reached >= run->stop && run->planned <= run->stop_time;
    return crossed || asked || is_due ? handle_event(run, NULL) : STEP_DONE;
}

/* Cross the current interval, and record the outputs at its end: after any event there. */
static int cross_with_events(System *run) {
    const double start = run->time[run->sample], end = run->time[run->sample + 1];
    const double *row = run->inputs + run->sample * run->n_inputs, *next = row + run->n_inputs;
    const size_t earlier = run->events;
    int outcome = STEP_DONE;
    for (run->reached = 0; !outcome && (run->reached < end - start || run->planned <= end);) {
        if (run->events - earlier > MAX_EVENTS) return RUN_CROWDED;
        run->stop_time = fmin(end, run->planned);
        run->stop = run->stop_time - start;
        if (run->stop > run->reached) outcome = step_and_accept(run);
        else if (FAILS(set_time, fmax(run->stop_time, start + run->reached))) outcome = STEP_MODEL_FAILED;
        else outcome = handle_event(run, NULL);
    }
    for (size_t i = run->n_smooth; !outcome && i < run->n_inputs; i++)
        if (next[i] != row[i]) {
            outcome = handle_event(run, next);
            break;
        }
    double *recorded = run->outputs + (run->sample + 1) * run->n_outputs;
    for (size_t i = 0; i < run->n_outputs; i++) recorded[i] = run->output_now[i];
    return outcome;
}
