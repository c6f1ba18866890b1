;; A module that is never run. It uses each feature that scripts/bundle/module.js allows the real one,
;; so a browser that compiles this can compile that.
(module
  (memory 0)
  (global (export "mutable-globals") (mut i32) (i32.const 0))
  (func (param externref) (result i32 i32)                    ;; reference-types, multivalue
    (memory.fill (i32.const 0) (i32.const 0) (i32.const 0))   ;; bulk-memory
    (tuple.make 2
      (i32.extend8_s (i32.const 0))                           ;; sign-ext
      (i32.trunc_sat_f32_s (f32.const 0)))))                  ;; nontrapping-float-to-int
