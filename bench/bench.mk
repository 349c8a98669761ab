# `make charts` draws the design charts of SIA 266 and needs only a C compiler.

CHART_DIR := $(BUILD)/charts
CHARTS := $(BUILD)/bench/charts/charts$(EXE)

.PHONY: charts

$(BUILD)/bench/%.o: bench/%.c
	@mkdir -p $(@D)
	$(COMPILE) $(BENCH_CFLAGS) -c $< -o $@

$(CHARTS): $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard bench/charts/*.c))) $(STATIC)
	$(LINK) $^ -lm -o $@

charts: $(CHARTS)
	@mkdir -p $(CHART_DIR)
	@$(RUN) $< $(CHART_DIR)
