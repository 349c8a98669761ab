# `make check` runs every tests/*/test_*.c as a CMocka program and every tests/*/test_*.sh as a
# script. `make check/mechanics/test_root` runs one of them.

CMOCKA_CFLAGS = $(shell $(PKG_CONFIG) --cflags cmocka)
CMOCKA_LIBS = $(shell $(PKG_CONFIG) --libs cmocka)
SCRIPT = BUILD='$(BUILD)' CC='$(CC)' CXX='$(CXX)' MAKE='$(MAKE)' PKG_CONFIG='$(PKG_CONFIG)' sh

TEST_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard tests/support/*.c)))
UNIT_TESTS := $(patsubst tests/%.c,check/%,$(sort $(wildcard tests/*/test_*.c)))
SCRIPT_TESTS := $(patsubst tests/%.sh,check/%,$(sort $(wildcard tests/*/test_*.sh)))

.PHONY: check check-unit coverage programs $(UNIT_TESTS) $(SCRIPT_TESTS)

check: check-unit $(SCRIPT_TESTS)
check-unit: $(UNIT_TESTS)

$(BUILD)/tests/%.o: tests/%.c
	@mkdir -p $(@D)
	$(COMPILE) -Ilib -Itests $(CMOCKA_CFLAGS) -c $< -o $@

$(UNIT_TESTS:check/%=$(BUILD)/tests/%): %: %.o $(TEST_SUPPORT) $(STATIC)
	$(LINK) $(filter %.o,$^) $(STATIC) $(TEST_LIBS) $(CMOCKA_LIBS) -lm -o $@

$(UNIT_TESTS): check/%: $(BUILD)/tests/%
	$(RUN) $<

$(SCRIPT_TESTS): check/%: tests/%.sh all
	+$(SCRIPT) $<

# `make coverage` prints the share of the lines of lib/ that the unit tests run.
GCOV ?= gcov
LEAST_COVERAGE := 95

coverage:
	rm -f $(BUILD)/coverage/*/*/*.gcda
	$(MAKE) BUILD=$(BUILD)/coverage CFLAGS='-Og --coverage -fprofile-update=atomic' check-unit
	@LC_ALL=C $(GCOV) -n $(LIB_SOURCES:%.c=$(BUILD)/coverage/%.o) | \
		awk -v least=$(LEAST_COVERAGE) -f tests/coverage.awk

# `make programs` compiles every C file of the tree, the benchmarks too, and runs nothing.
programs: all $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/*/*.c bench/*.c bench/*/*.c)) examples
