# test_parsers.sh reads what this program writes. This file is read before tests/tests.mk.
$(BUILD)/tests/report/gallery: %: %.o $(STATIC) \
		$(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard tests/support/*.c)))
	$(LINK) $(filter %.o,$^) $(STATIC) $(CMOCKA_LIBS) -lm -o $@

check/report/test_parsers: $(BUILD)/tests/report/gallery
