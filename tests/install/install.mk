# The ways in which a host gets the library. These need more tools than `make check` does.

.PHONY: check-languages check-cmake check-amalgamation distcheck

check-languages: all
	+$(SCRIPT) tests/install/languages.sh

check-cmake: all dist
	+TARBALL='$(TARBALL)' $(SCRIPT) tests/install/cmake.sh

check-amalgamation: amalgamation
	AMALGAMATION='$(AMALGAMATION)' WARNINGS='$(WARNINGS)' $(SCRIPT) tests/install/amalgamation.sh

distcheck: dist
	+TARBALL='$(TARBALL)' $(SCRIPT) tests/install/distcheck.sh
