# Rules for R8 and ProGuard. Android's build finds them here.

# Serialised keys, points and scalars name these two classes and their fields.
-keep class io.conic.internal.key.SerializedKey { *; }
-keep class io.conic.pairing.SerializedValue { *; }

# Serialisation finds these methods by name. Without them a value would be written without its contents.
-keepclassmembers class io.conic.** implements java.io.Serializable {
  java.lang.Object writeReplace();
  java.lang.Object readResolve();
  private void readObject(java.io.ObjectInputStream);
  private void readObjectNoData();
}

# ServiceLoader and Bouncy Castle's provider create these by name.
-keep class io.conic.ConicProvider { public <init>(); }
-keep class io.conic.internal.jca.KeyFactoryService$Bls { public <init>(); }
-keep class io.conic.internal.jca.KeyFactoryService$Joux { public <init>(); }

# Conic does without these where they are missing.
-dontwarn com.fasterxml.jackson.core.**
-dontwarn com.sun.management.**
-dontwarn java.lang.Module
-dontwarn java.lang.ModuleLayer
-dontwarn java.lang.System$Logger
-dontwarn java.lang.System$Logger$Level
-dontwarn java.lang.management.**
-dontwarn java.security.spec.NamedParameterSpec
-dontwarn jdk.incubator.vector.**
-dontwarn org.jspecify.annotations.**
