/* The entry point for a stack of storeys. */
#include "verify/standards.h"

static void stack_verify(const msn_standard *standard, const masonry_code *code,
                         msn_storey *storeys, int count, masonry_result *result)
{
    msn_reader in;
    const int faulty = msn_join_storeys(&in, code, storeys, count);

    if (faulty >= 0) {
        msn_result_fail(result, in.status, "%s", in.message);
        msn_blame(result, "storey", faulty);
        return;
    }
    if (standard->verify_stack != NULL && standard->verify_stack(code, storeys, count, result)) {
        return;
    }
    for (int i = 0; i < count && result->status == MASONRY_OK; i++) {
        msn_run_part(standard->verify, code, &storeys[i].wall, &storeys[i].load, i, 0, result);
        msn_blame(result, "storey", i);
    }
}

masonry_status masonry_verify_stack(const masonry_code *code, const masonry_stack *stack,
                                    masonry_result *result)
{
    const msn_needed needed = {"stack", stack};
    msn_list joined = {NULL, 0, 0};

    if (result == NULL) {
        return MASONRY_ERROR_NULL;
    }
    const msn_standard *standard = msn_begin(result, code, needed, needed);
    if (standard == NULL) {
        return msn_result_finish(result);
    }
    result->status = masonry_stack_status(stack, result->message, sizeof result->message);
    if (stack->storeys.count == 0) {
        msn_result_fail(result, MASONRY_ERROR_MISSING, "the stack has no storey");
    } else if (!msn_list_copy(&joined, &stack->storeys, sizeof(msn_storey))) {
        msn_result_fail(result, MASONRY_ERROR_MEMORY, "out of memory");
    }
    if (result->status == MASONRY_OK) {
        stack_verify(standard, code, joined.items, joined.count, result);
    }
    msn_list_free(&joined);
    return msn_result_finish(result);
}
