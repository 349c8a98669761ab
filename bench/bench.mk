# `make charts` draws the design charts of SIA 266 and needs only a C compiler. `make bench` times
# the library against GSL, and `make bench-verify` times whole verifications: see
# doc/performance.md. `make line-starts` rewrites the starting values of the quick solver.

CHART_DIR := $(BUILD)/charts
CHARTS := $(BUILD)/bench/charts/charts$(EXE)
TIMING := $(BUILD)/bench/timing

.PHONY: charts bench bench-verify line-starts

$(BUILD)/bench/%.o: bench/%.c
	@mkdir -p $(@D)
	$(COMPILE) $(BENCH_CFLAGS) -c $< -o $@

$(CHARTS): $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard bench/charts/*.c))) $(STATIC)
	$(LINK) $^ -lm -o $@

charts: $(CHARTS)
	@mkdir -p $(CHART_DIR)
	@$(RUN) $< $(CHART_DIR)

$(TIMING)/%.o: BENCH_CFLAGS = -Itests
$(TIMING)/shoot_%.o: BENCH_CFLAGS = $(shell $(PKG_CONFIG) --cflags gsl)

$(TIMING)/ratios: $(addprefix $(TIMING)/,ratios.o measure.o shoot_state.o shoot_wall.o) $(STATIC)
	$(LINK) $^ $(shell $(PKG_CONFIG) --libs gsl) -lm -o $@

bench: $(TIMING)/ratios
	@$<

$(TIMING)/throughput: $(TIMING)/throughput.o $(TIMING)/measure.o $(STATIC)
	$(LINK) -pthread $^ -lm -o $@

bench-verify: $(TIMING)/throughput
	@$<

$(BUILD)/bench/line_starts.o: BENCH_CFLAGS = -Ilib

$(BUILD)/bench/line_starts: $(BUILD)/bench/line_starts.o \
		$(addprefix $(BUILD)/lib/mechanics/,thrust_line.o root.o)
	$(LINK) $^ -lm -o $@

line-starts: $(BUILD)/bench/line_starts
	$< >$(BUILD)/quick_line.def
	cp $(BUILD)/quick_line.def lib/mechanics/quick_line.def
