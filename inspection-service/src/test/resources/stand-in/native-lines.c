/*
 * For timing, the product runs on this computer's own JVM, and Pi4J ships its binding of libgpiod for ARM only. This is
 * as much of that binding as the product calls. A line's pointer is its pin plus one.
 */
#include "devices.c"
#include <jni.h>

#define BINDING(type, name, ...) \
    JNIEXPORT type JNICALL Java_com_pi4j_library_gpiod_internal_GpioD_##name(JNIEnv *env, jclass owner, ##__VA_ARGS__)

enum { DIRECTION_OUTPUT = 3, BIAS_PULL_UP = 1 << 5 };

static jobject boxed(JNIEnv *env, jlong pointer) {
    jclass type = (*env)->FindClass(env, "java/lang/Long");
    return (*env)->CallStaticObjectMethod(env, type, (*env)->GetStaticMethodID(env, type, "valueOf", "(J)Ljava/lang/Long;"), pointer);
}

static int input(int flags) {
    return flags & BIAS_PULL_UP ? GPIOHANDLE_REQUEST_BIAS_PULL_UP : GPIOHANDLE_REQUEST_BIAS_PULL_DOWN;
}

BINDING(jobject, gpiod_1chip_1iter_1new) { return boxed(env, 1); }
BINDING(jobject, c_1gpiod_1chip_1iter_1next_1noclose, jlong chips) { return boxed(env, 1); }
BINDING(void, c_1gpiod_1chip_1iter_1free_1noclose, jlong chips) {}
BINDING(jstring, c_1gpiod_1chip_1name, jlong chip) { return (*env)->NewStringUTF(env, "gpiochip0"); }
BINDING(jstring, c_1gpiod_1chip_1label, jlong chip) { return (*env)->NewStringUTF(env, "pinctrl-rp1"); }
BINDING(jint, c_1gpiod_1chip_1num_1lines, jlong chip) { return PINS; }
BINDING(void, c_1gpiod_1chip_1close, jlong chip) {}
BINDING(jstring, c_1gpiod_1strerror) { return (*env)->NewStringUTF(env, strerror(errno)); }
BINDING(jobject, c_1gpiod_1chip_1get_1line, jlong chip, jint pin) { return boxed(env, pin + 1); }
BINDING(jboolean, c_1gpiod_1line_1is_1requested, jlong line) { return line_flags[line - 1] != 0; }
BINDING(jint, c_1gpiod_1line_1get_1value, jlong line) { return call(LINE_GET, line - 1, 0, NULL, 0); }
BINDING(jint, c_1gpiod_1line_1set_1value, jlong line, jint level) { return call(LINE_SET, line - 1, level, NULL, 0); }
BINDING(void, c_1gpiod_1line_1release, jlong line) { call(LINE_RELEASE, line - 1, 0, NULL, 0); }

BINDING(jint, c_1gpiod_1line_1request_1output, jlong line, jstring consumer, jint level) {
    return configure(LINE_REQUEST, line - 1, GPIOHANDLE_REQUEST_OUTPUT, level);
}

BINDING(jint, c_1gpiod_1line_1request_1input_1flags, jlong line, jstring consumer, jint flags) {
    return configure(LINE_REQUEST, line - 1, input(flags), 0);
}

BINDING(jint, c_1gpiod_1line_1set_1config, jlong line, jint direction, jint flags, jint level) {
    return configure(LINE_CONFIGURE, line - 1, direction == DIRECTION_OUTPUT ? GPIOHANDLE_REQUEST_OUTPUT : input(flags), level);
}
