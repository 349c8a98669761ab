# `make demo` runs the examples, writes their reports and draws the charts, with only a C compiler.
# `make doc-inputs` rewrites doc/inputs.md from the parameter table.

EXAMPLE_NAMES := $(basename $(notdir $(sort $(wildcard doc/examples/*.c))))
# The KSV examples first.
EXAMPLE_ORDER := $(filter ksv%,$(EXAMPLE_NAMES)) $(filter-out ksv%,$(EXAMPLE_NAMES))
EXAMPLES := $(EXAMPLE_NAMES:%=$(BUILD)/doc/examples/%)
REPORT_DIR := $(BUILD)/reports

.PHONY: demo examples doc-inputs

$(EXAMPLES) $(BUILD)/doc/inputs: $(BUILD)/%: %.c $(STATIC)
	@mkdir -p $(@D)
	$(COMPILE) -DMASONRY_STATIC $(LDFLAGS) $< $(STATIC) -lm -o $@

examples: $(EXAMPLES)

demo: $(EXAMPLES) $(CHARTS)
	@mkdir -p $(REPORT_DIR)
	@set -e; for name in $(EXAMPLE_ORDER); do \
		printf '\n%s\n' "doc/examples/$$name.c"; \
		$(BUILD)/doc/examples/$$name; \
		for format in html json; do \
			$(BUILD)/doc/examples/$$name $$format >$(REPORT_DIR)/$$name.$$format; \
		done; \
	done
	@printf '\n%s\n' "Reports as HTML and JSON are in $(REPORT_DIR); ksv_example2.html is German."
	@$(MAKE) -s --no-print-directory charts

doc-inputs: $(BUILD)/doc/inputs
	$< >doc/inputs.md
