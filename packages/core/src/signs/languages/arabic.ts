import type { SignLayer } from '../layer.js';

export const arabic: SignLayer = {
  words: {
    destroys: 'حذف|إزالة',
    signsIn: 'تسجيل الدخول',
    errorPage: 'غير موجود',
    signsOut: 'تسجيل الخروج',
    opens: 'فتح|عرض|تعديل|تحرير',
    opensMenu: 'إجراءات|المزيد',
    saves: 'حفظ',
    reveals: 'إظهار',
    edits: 'تعديل|تحرير',
    filters: '^\\P{L}*(بحث|تصفية)',
    confirms: 'تطبيق',
    declines: '^(إلغاء|لا)($|,)',
    nextPage: 'التالي',
    previousPage: 'السابق',
    asks: 'اختر',
    private: 'كلمة المرور|رقم البطاقة|رمز (الأمان|التحقق)',
  },
};
