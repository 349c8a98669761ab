# `make check-long` runs the random tests LONG times as long; 500 gives a million walls.

LONG ?= 20

$(BUILD)/tests/robust/test_threads: TEST_LIBS += -pthread
$(BUILD)/tests/robust/test_memory: TEST_LIBS += \
	-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free

.PHONY: check-long
check-long: $(addprefix $(BUILD)/tests/robust/test_,range properties calls)
	set -e; for test in $^; do MASONRY_TEST_SCALE=$(LONG) $$test; done
