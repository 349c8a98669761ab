# `make check-abi` holds the library against the baseline in tests/abi, `make check-abi-guard` shows
# that it notices a break, and `make abi-baseline` rewrites the baseline. See doc/abi.md.

ABI := $(BUILD)/abi
ABI_SCRIPT = ABI='$(ABI)' RELEASE=$(RELEASE) $(SCRIPT)

.PHONY: check-abi check-abi-guard abi-baseline abi-library

# A build of its own, because the comparison reads debug information whatever CFLAGS says. It
# leaves out the layouts of structures, none of which is public.
abi-library:
	$(MAKE) BUILD=$(ABI) CFLAGS='-O0 -g -femit-struct-debug-detailed=none' \
		shared amalgamation

check-abi: abi-library
	$(ABI_SCRIPT) tests/abi/check.sh

check-abi-guard: dist
	+TARBALL='$(TARBALL)' $(SCRIPT) tests/abi/guard.sh

abi-baseline: abi-library
	$(ABI_SCRIPT) tests/abi/baseline.sh
