# `make check-reference REFERENCE=DIR` runs a folder of tables through the public API. It needs no
# CMocka, and RUN names an emulator for a cross build.

REFERENCE ?= tests/reference
VALIDATE := $(BUILD)/tests/validate/validate$(EXE)

.PHONY: check-reference
check: check-reference

$(BUILD)/tests/validate/%.o: tests/validate/%.c
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(VALIDATE): $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard tests/validate/*.c))) $(STATIC)
	$(LINK) $^ -lm -o $@

check-reference: $(VALIDATE)
	$(RUN) $< '$(REFERENCE)'
