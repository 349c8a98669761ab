# `make check-reference REFERENCE=DIR` runs a folder of tables through the public API. It needs no
# CMocka, and RUN names an emulator for a cross build. On Windows it runs against the DLL.

REFERENCE ?= tests/reference
VALIDATE := $(BUILD)/tests/validate/validate$(EXE)

.PHONY: check-reference
check: check-reference

# In 32 bits, readdir() needs large-file support on file systems with 64-bit numbers.
$(BUILD)/tests/validate/%.o: LINKAGE :=
$(BUILD)/tests/validate/%.o: tests/validate/%.c
	@mkdir -p $(@D)
	$(COMPILE) -D_FILE_OFFSET_BITS=64 -c $< -o $@

$(VALIDATE): $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard tests/validate/*.c))) \
		$(if $(WINDOWS),$(SHARED_LINK),$(STATIC))
	$(LINK) $^ -lm -o $@

check-reference: $(VALIDATE)
	$(RUN) $< '$(REFERENCE)'
